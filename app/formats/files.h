#pragma once

#include <QFileDevice>
#include <QString>

#include <memory>

namespace sporadic {

inline constexpr qint64 max_file_bytes = 512LL << 20;

/// Decodes UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, and ends every line with \n.
/// Throws InputError, naming the line, for anything else.
QString decode_text(const QByteArray& bytes);

/// A whole text file; "-" is standard input. Throws InputError.
QString read_text_file(const QString& path);

/// A file that replaces the old one only on commit, or standard output when the path is empty.
/// Every failure is an InputError that names the file and leaves the old one as it was.
class OutputFile {
public:
    explicit OutputFile(const QString& path);

    void write(const QByteArray& bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    QString name_;
    std::unique_ptr<QFileDevice> device_;
};

void write_file(const QString& path, const QByteArray& bytes);

} // namespace sporadic

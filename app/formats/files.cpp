#include "formats/files.h"

#include "formats/json_values.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace sporadic {
namespace {

QStringConverter::Encoding encoding_of(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    // Unmarked UTF-16 shows itself by the zero half of an ASCII character.
    const qsizetype zero = bytes.left(256).indexOf('\0');
    if (zero < 0 || bytes.size() % 2 != 0) {
        return QStringConverter::Utf8;
    }
    return zero % 2 == 1 ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

} // namespace

QString decode_text(const QByteArray& bytes) {
    QStringDecoder decoder(encoding_of(bytes), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    text.replace("\r\n", "\n").replace('\r', '\n');
    if (decoder.hasError()) {
        throw MalformedFile(
            QString("line %1 is not UTF-8 or UTF-16, and its code page cannot be known; save the file as UTF-8")
                .arg(text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1));
    }
    // A second byte-order mark, or the end-of-file mark of DOS.
    while (text.startsWith(QChar::ByteOrderMark)) {
        text.remove(0, 1);
    }
    while (text.endsWith(QChar(0x1A)) || text.endsWith(QChar::Null)) {
        text.chop(1);
    }
    return text;
}

QString read_text_file(const QString& path) {
    return naming_errors(path, [&] {
        QFile file(path);
        if (QFileInfo(path).isDir()) {
            throw InputError("this is a folder, not a file");
        }
        if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly))) {
            throw InputError("cannot be read: " + file.errorString().toStdString());
        }
        QByteArray bytes;
        for (QByteArray part = file.read(1 << 20); !part.isEmpty(); part = file.read(1 << 20)) {
            bytes += part;
            if (std::max<qint64>(file.size(), bytes.size()) > max_file_bytes) {
                throw LimitError("the file is past the limit of " + std::to_string(max_file_bytes >> 20) + " MB");
            }
        }
        if (file.error() != QFileDevice::NoError) {
            throw InputError("cannot be read: " + file.errorString().toStdString());
        }
        return decode_text(bytes);
    });
}

OutputFile::OutputFile(const QString& path) : name_(path.isEmpty() ? "standard output" : path) {
    const QFileInfo target(path);
    bool opened = false;
    if (path.isEmpty() || path == "-") {
        auto stream = std::make_unique<QFile>();
        opened = stream->open(stdout, QIODevice::WriteOnly);
        device_ = std::move(stream);
    } else {
        // A device or a pipe must be written to, not replaced.
        if (target.exists() && !target.isFile()) {
            device_ = std::make_unique<QFile>(path);
        } else {
            device_ = std::make_unique<QSaveFile>(path);
        }
        opened = device_->open(QIODevice::WriteOnly | QIODevice::Unbuffered);
    }
    if (!opened) {
        fail();
    }
}

void OutputFile::write(const QByteArray& bytes) {
    // Flushing here matters: QSaveFile::commit overlooks an error in its own last flush.
    if (device_->write(bytes) != bytes.size() || !device_->flush()) {
        fail();
    }
}

void OutputFile::commit() {
    if (auto* atomic = qobject_cast<QSaveFile*>(device_.get()); atomic != nullptr && !atomic->commit()) {
        fail();
    }
}

void OutputFile::fail() const {
    throw InputError(QString("%1: cannot be written: %2").arg(name_, device_->errorString()).toStdString());
}

void write_file(const QString& path, const QByteArray& bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace sporadic

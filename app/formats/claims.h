#pragma once

#include <QJsonObject>

#include <stdexcept>

namespace sporadic {

/// Something that a file says is not true. The message names it.
class FalseClaim : public std::runtime_error {
public:
    explicit FalseClaim(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// Throws FalseClaim for the first value in `claimed` that differs from the one recomputed. Keys that only one side
/// has are no claims. Wording, estimates and catalogue matches count only if `program` is this version.
void compare_claims(const QJsonObject& claimed, const QJsonObject& recomputed, const QString& program);

} // namespace sporadic

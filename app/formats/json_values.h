#pragma once

#include "algebra/notation.h"
#include "algebra/parser.h"
#include "family/checklist.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QString>

namespace sporadic {

inline QString qstring(const std::string& text) {
    return QString::fromStdString(text);
}

/// A file lacks something that its format requires, or holds it in the wrong shape.
class MalformedFile : public InputError {
public:
    explicit MalformedFile(const QString& message) : InputError(message.toStdString()) {}
};

/// Runs `action`, and puts `place` before the message of any InputError.
template <class Action> auto naming_errors(const QString& place, Action action) {
    const auto prefixed = [&](const InputError& error) { return place.toStdString() + ": " + error.what(); };
    try {
        return action();
    } catch (const MalformedFile& error) {
        throw MalformedFile(qstring(prefixed(error)));
    } catch (const LimitError& error) {
        throw LimitError(prefixed(error));
    } catch (const InputError& error) {
        throw InputError(prefixed(error));
    }
}

/// An integer in any notation that the parser reads, within the range of int.
int parse_int(const std::string& text);

// Big numbers are strings, because JSON readers round them.
QJsonValue to_json(const Integer& value);
QJsonValue to_json(const Rational& value);
QJsonValue to_json(const Polynomial& f, std::string_view variable = "x");
QJsonValue to_json(const FieldElement& element);
QJsonValue to_json(const Substitution& substitution);
QJsonValue to_json(const Check& check);
QJsonValue to_json(const std::string& text);
template <std::integral T> QJsonValue to_json(T count) {
    return static_cast<qint64>(count);
}
template <class T> QJsonValue to_json(const std::optional<T>& value) {
    return value ? to_json(*value) : QJsonValue();
}
template <class Range, class Convert> QJsonArray json_array(const Range& items, Convert convert) {
    QJsonArray array;
    for (const auto& item : items) {
        array.append(convert(item));
    }
    return array;
}
template <class T> QJsonValue to_json(const std::vector<T>& items) {
    return json_array(items, [](const T& item) { return to_json(item); });
}

/// Adds the keys of `extra` to `object`.
QJsonObject merged(QJsonObject object, const QJsonObject& extra);
/// A copy with only the named keys.
QJsonObject only_keys(const QJsonObject& object, const QStringList& keys);

/// Typed reading of an object. Errors name the key.
class JsonReader {
public:
    explicit JsonReader(QJsonObject object) : object_(std::move(object)) {}

    const QJsonObject& json() const { return object_; }
    /// Present and not null.
    bool has(const QString& key) const { return !object_[key].isNull() && !object_[key].isUndefined(); }
    JsonReader object(const QString& key) const;
    std::vector<JsonReader> objects(const QString& key) const;
    /// A string, or a number that JSON holds exactly.
    std::string text(const QString& key) const;
    /// False when absent.
    bool flag(const QString& key) const { return object_[key].toBool(); }

    template <class Parse> auto parsed(const QString& key, Parse parse) const {
        return naming_errors(key, [&, source = text(key)] { return parse(source); });
    }
    int small(const QString& key) const { return parsed(key, parse_int); }
    Integer integer(const QString& key) const { return parsed(key, parse_integer); }
    Rational rational(const QString& key) const { return parsed(key, parse_rational); }
    Polynomial polynomial(const QString& key, const ParseLimits& limits = {}) const;
    FieldElement omega(const QString& key, const NumberField& field) const;
    Substitution substitution(const QString& key) const;
    /// Reads with one of the members above if the key is there.
    template <class Value>
    std::optional<Value> optional(const QString& key, Value (JsonReader::*read)(const QString&) const) const {
        return has(key) ? std::optional((this->*read)(key)) : std::nullopt;
    }

private:
    QJsonObject object_;
};

} // namespace sporadic

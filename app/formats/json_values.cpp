#include "formats/json_values.h"

#include <cmath>

namespace sporadic {

int parse_int(const std::string& text) {
    const Integer value = parse_integer(text);
    if (value.bits() > 31) {
        throw LimitError(elide_numbers(value.to_string()) + " is past the limit for this value");
    }
    return static_cast<int>(value.to_long());
}

QJsonValue to_json(const Integer& value) {
    return qstring(value.to_string());
}

QJsonValue to_json(const Rational& value) {
    return qstring(value.to_string());
}

QJsonValue to_json(const Polynomial& f, std::string_view variable) {
    return qstring(to_text(f, Notation::Code, variable));
}

QJsonValue to_json(const FieldElement& element) {
    return qstring(to_text(element));
}

QJsonValue to_json(const Substitution& substitution) {
    return QJsonObject{{"a", to_json(substitution.a)}, {"b", to_json(substitution.b)}};
}

QJsonValue to_json(const Check& check) {
    return QJsonObject{
        {"name", qstring(check.name)},
        {"passed", check.outcome == Outcome::Undecided ? QJsonValue() : check.outcome == Outcome::Passed},
        {"detail", qstring(check.detail)}};
}

QJsonValue to_json(const std::string& text) {
    return qstring(text);
}

QJsonObject merged(QJsonObject object, const QJsonObject& extra) {
    for (auto item = extra.begin(); item != extra.end(); ++item) {
        object.insert(item.key(), item.value());
    }
    return object;
}

QJsonObject only_keys(const QJsonObject& object, const QStringList& keys) {
    QJsonObject result;
    for (const QString& key : keys) {
        result.insert(key, object[key]); // inserting an undefined value inserts nothing
    }
    return result;
}

JsonReader JsonReader::object(const QString& key) const {
    if (!object_[key].isObject()) {
        throw MalformedFile(QString("\"%1\" is missing or is not an object").arg(key));
    }
    return JsonReader(object_[key].toObject());
}

std::vector<JsonReader> JsonReader::objects(const QString& key) const {
    const QJsonArray array = object_[key].toArray();
    if (!object_[key].isArray() ||
        !std::all_of(array.begin(), array.end(), [](const auto& v) { return v.isObject(); })) {
        throw MalformedFile(QString("\"%1\" is missing or is not a list of objects").arg(key));
    }
    std::vector<JsonReader> readers;
    for (const auto& value : array) {
        readers.emplace_back(value.toObject());
    }
    return readers;
}

std::string JsonReader::text(const QString& key) const {
    const QJsonValue value = object_[key];
    if (value.isString()) {
        return value.toString().toStdString();
    }
    if (!value.isDouble()) {
        throw MalformedFile(QString("\"%1\" is missing or is not a string").arg(key));
    }
    constexpr double exact_below = 9'007'199'254'740'992.0;
    if (std::abs(value.toDouble()) >= exact_below || value.toDouble() != std::floor(value.toDouble())) {
        throw MalformedFile(QString("\"%1\" must be a string: as a JSON number it may have been rounded").arg(key));
    }
    return std::to_string(value.toInteger());
}

Polynomial JsonReader::polynomial(const QString& key, const ParseLimits& limits) const {
    return parsed(key, [&](const std::string& source) { return parse_polynomial(source, limits); });
}

FieldElement JsonReader::omega(const QString& key, const NumberField& field) const {
    return parsed(key, [&](const std::string& source) { return parse_omega(source, field); });
}

Substitution JsonReader::substitution(const QString& key) const {
    const JsonReader pair = object(key);
    Substitution result{pair.rational("a"), pair.rational("b")};
    if (result.a.is_zero()) {
        throw InputError(key.toStdString() + ": x → ax + b needs a ≠ 0");
    }
    return result;
}

} // namespace sporadic

#pragma once

#include <QJsonObject>
#include <QStringList>

namespace sporadic {

/// Joins the shards of one sweep or seed search into the document that the unsharded run writes.
/// Throws InputError for a missing, repeated or foreign shard.
QJsonObject merge_shards(const QStringList& paths);

} // namespace sporadic

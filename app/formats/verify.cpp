#include "formats/verify.h"

#include "formats/claims.h"
#include "formats/document.h"
#include "formats/family_json.h"
#include "formats/import.h"
#include "formats/search_json.h"
#include "formats/sweep_audit.h"

namespace sporadic {
namespace {

class Verifier {
public:
    explicit Verifier(std::stop_token stop) : stop_(std::move(stop)) {}

    Verification finish() { return std::move(result_); }

    void entries(const Import& found) {
        result_.undecided += found.skipped;
        for (std::size_t i = 0; i < found.entries.size(); ++i) {
            const Entry& entry = found.entries[i];
            item(QString("entry %1 (%2)").arg(i + 1).arg(entry.name().simplified()), [&] {
                const Subject subject = recompute(entry, stop_);
                if (const Check* doubt = subject.curve ? first_obstacle(subject.curve->checks) : nullptr) {
                    throw LimitError(doubt->detail);
                }
            });
        }
    }

    /// False for a kind whose entries say everything.
    bool document(const JsonReader& document) {
        const QString kind = document_kind(document.json());
        program_ = document.json()["program"].toString();
        if (kind == "family") {
            item("the document", [&] {
                const JsonReader request = document.object("request");
                compare(document, family_document(read_request(request), request.flag("all_models"), stop_));
            });
        } else if (kind == "check") {
            item("the family",
                 [&] { compare(document, check_document(check_family(read_family(document), stop_), stop_)); });
        } else if (kind == "estimate") {
            item("the estimate",
                 [&] { compare(document, estimate_document(read_seed_job(document.object("job"), stop_))); });
        } else if (kind == "seeds") {
            guarded("the search", [&] { seeds(document); });
        } else if (kind == "sweep") {
            guarded("the sweep", [&] { sweep(document); });
        } else if (kind == "curve" && !document.has("curve")) {
            item("the rejection", [&] { rejected_seed(document); });
        } else {
            if (kind == "catalog" && program_ == program_version()) {
                guarded("the catalogue", [&] { compare(document, catalogue_document()); });
            }
            return false;
        }
        return true;
    }

private:
    template <class Action> void guarded(const QString& place, Action action) {
        try {
            action();
        } catch (const MalformedFile& error) {
            throw MalformedFile(place + ": " + error.what());
        } catch (const LimitError& error) {
            result_.undecided << place + ": " + error.what();
        } catch (const InputError& error) {
            result_.false_claims << place + ": " + error.what();
        } catch (const FalseClaim& error) {
            result_.false_claims << place + ": " + error.what();
        }
    }

    template <class Action> void item(const QString& place, Action action) {
        ++result_.items;
        guarded(place, action);
    }

    void compare(const JsonReader& claimed, const QJsonObject& recomputed) const {
        compare_claims(claimed.json(), recomputed, program_);
    }

    void rejected_seed(const JsonReader& document) const {
        try {
            generate_curve(read_family(document.object("family")), document.integer("seed"), {}, stop_);
        } catch (const CurveRejected& rejection) {
            compare(document, {{"reason", rejection.what()}});
            return;
        }
        throw FalseClaim("the seed is said to give no curve, but it gives one");
    }

    void seeds(const JsonReader& document) {
        const SeedSearch search = read_seed_job(document.object("job"), stop_);
        compare(document, merged({{"reason", ""}}, seeds_head(search, read_shard(document))));
        std::size_t index = 0;
        for (const JsonReader& row : document.objects("seeds")) {
            item(QString("seeds[%1]").arg(index++), [&] {
                const auto seed = search.seed_at(row.integer("x"), stop_);
                if (!seed) {
                    throw FalseClaim(
                        QString("x = %1 is not a seed of this search").arg(qstring(elide_numbers(row.text("x")))));
                }
                compare(row, seed_json(*seed));
            });
        }
    }

    void sweep(const JsonReader& document) {
        SweepAudit audit(document);
        for (const std::size_t index : audit.order()) {
            item(QString("results[%1]").arg(index), [&] { audit.result(index, stop_); });
        }
    }

    std::stop_token stop_;
    QString program_;
    Verification result_;
};

} // namespace

Verification verify_text(const QString& text, const std::stop_token& stop) {
    Verifier verifier(stop);
    if (!looks_like_json(text)) {
        verifier.entries(import_text(text));
    } else if (const QJsonObject json = parse_json(text);
               !is_our_document(json) || !verifier.document(JsonReader(json))) {
        verifier.entries(import_json(json));
    }
    return verifier.finish();
}

} // namespace sporadic

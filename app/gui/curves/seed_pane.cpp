#include "gui/curves/seed_pane.h"

#include "curve/curve.h"
#include "family/subgroup_order.h"
#include "gui/jobs/stream.h"
#include "gui/widgets/sheet.h"
#include "search/seed_search.h"

namespace sporadic::gui {

namespace {

enum Tab { Seeds, Conditions };

std::vector<Column<Seed>> seed_columns() {
    const auto rho = [](const Seed& seed) { return curve_rho(seed.q, seed.r); };
    return {{{"seed x", "seed", 17, true}, [](const Seed& seed) { return shown(Rational(seed.x)); }, by(&Seed::x)},
            count_column<Seed>({"r", "bits", 5}, [](const Seed& seed) { return seed.r.bits(); }),
            count_column<Seed>({"q", "bits", 5}, [](const Seed& seed) { return seed.q.bits(); }),
            {{"ρ", "rho", 5}, [rho](const Seed& seed) { return QString::number(rho(seed), 'f', 2); }, by(rho)},
            count_column<Seed>({"w(x)", "weight", 5}, [](const Seed& seed) { return naf_weight(seed.x); }),
            count_column<Seed>({"w(t)", "weight", 5}, [](const Seed& seed) { return hamming_weight(seed.t); }),
            count_column<Seed>({"w(r)", "weight", 5}, [](const Seed& seed) { return hamming_weight(seed.r); })};
}

std::vector<SecurityPoint> security_curve(const Family& family, const Integer& cofactor, long searched_bits) {
    constexpr long steps = 32;
    const long top = std::clamp(searched_bits * 5 / 4, 512L, max_field_bits);
    std::vector<SecurityPoint> points;
    for (long step = 3; step <= steps; ++step) {
        points.push_back(security_at_size(family, cofactor, top * step / steps));
    }
    return points;
}

} // namespace

SeedPane::SeedPane()
    : seeds_(seed_columns()), form_(new SeedForm), search_(make_button("&Search", explain("seed"))),
      target_(new NumberEdit("Security", explain("security"), "128")),
      find_(make_button("F&ind", "Choose the smallest size at which both estimates reach this level, and search it.")),
      sizing_(new Message("Sizing")), forecast_(new Message("Forecast")), tabs_(new QTabWidget),
      table_(new TableView("Seeds", seeds_)), plot_(new SecurityPlot), progress_(new ProgressLine("Seed progress")) {
    forecast_->setToolTip(as_tooltip(explain("estimate")));
    tabs_->tabBar()->setAccessibleName("Seed pages");
    tabs_->addTab(widget_of(column_of({{table_, 1}, progress_}), 3), "Seeds");
    tabs_->addTab(form_->conditions(), "Conditions");
    tabs_->addTab(plot_, "Security");
    QPushButton* save = make_picture_button("security", [this] { return plot_->picture(); });
    tabs_->setCornerWidget(save);
    save->hide();
    fill(this,
         column_of({row_of({{form_, 1}, search_}),
                    row_of({label_for("Find a curve for", target_), {target_, 1}, label_for("bits", target_), find_}),
                    sizing_,
                    forecast_,
                    {tabs_, 1}}),
         0);

    connect(tabs_, &QTabWidget::currentChanged, save,
            [this, save] { save->setVisible(tabs_->currentWidget() == plot_); });
    connect(form_, &SeedForm::edited, [this] {
        tabs_->setTabText(Conditions, "Conditions" + form_->summary());
        sizing_->say({});
        forecast();
    });
    connect(search_, &QPushButton::clicked, [this] { searcher_.is_running() ? end_search("stopped") : search(); });
    connect(find_, &QPushButton::clicked, this, &SeedPane::find_for_security);
    connect(table_, &TableView::selection_changed, this, [this] {
        if (const auto row = table_->current_row()) {
            Q_EMIT seed_chosen(seeds_.rows()[*row].x);
        }
    });
    connect(&searcher_, &JobRunner::running_changed,
            [this](bool running) { search_->setText(running ? "&Stop" : "&Search"); });
    connect(&forecaster_, &JobRunner::failed, forecast_, &Message::complain);
    connect(&searcher_, &JobRunner::failed, [this](const QString& message) {
        forecast_->complain(message);
        end_search("stopped");
    });
    set_family({});
}

void SeedPane::set_family(const std::optional<Family>& family) {
    family_ = family;
    searcher_.stop();
    if (seeds_.size() > 0) {
        seeds_.assign({});
    }
    progress_->clear();
    sizing_->say({});
    search_->setEnabled(family.has_value());
    find_->setEnabled(family.has_value());
    table_->set_empty_text(family ? "Press Search to find seeds." : "Select a candidate that is a family.");
    forecast();
}

void SeedPane::forecast() {
    forecaster_.stop();
    plot_->show_points({}, {});
    // A blank keeps the layout still while the next estimate is on its way.
    forecast_->say(" ");
    if (!family_) {
        return;
    }
    try {
        const auto work = [this, family = *family_, query = form_->query()](const Job& job) {
            const SeedSearch search(family, query, job.stop());
            const Integer cofactor = SeedClasses(family, job.stop()).forced_range().first;
            const long bits = search.estimate() ? search.estimate()->r_bits : 0;
            job.post([this, text = qstring(search.forecast(RunControl().thread_count())),
                      points = security_curve(family, cofactor, bits),
                      searched = bits > 0 ? std::optional(security_at_size(family, cofactor, bits)) : std::nullopt] {
                forecast_->say(text);
                plot_->show_points(points, searched);
            });
        };
        forecaster_.start(work, std::chrono::milliseconds(200));
    } catch (const InputError& error) {
        forecast_->complain(error.what());
    }
}

void SeedPane::search() {
    SeedQuery query;
    try {
        query = form_->query();
    } catch (const InputError& error) {
        forecast_->complain(error.what());
        return;
    }
    seeds_.assign({});
    table_->set_empty_text("Searching…");
    tabs_->setCurrentIndex(Seeds);
    progress_->start();
    searcher_.start([this, family = family_.value(), query](const Job& job) {
        Stream<Seed> stream(job,
                            [this, wanted = query.count.value()](std::vector<Seed> seeds, const Progress& progress) {
                                take(std::move(seeds), progress.fraction, wanted);
                            });
        const auto sink = [&](std::vector<Seed> seeds, const Progress& progress) {
            for (Seed& seed : seeds) {
                stream.add(std::move(seed));
            }
            stream.advance(progress);
            return true;
        };
        SeedSearch(family, query, job.stop()).run(sink, {.stop = job.stop()});
        stream.flush();
        job.post([this, wanted = query.count] {
            end_search(std::ssize(seeds_.rows()) == wanted ? "as many as asked for" : "all there are");
        });
    });
}

void SeedPane::take(std::vector<Seed> seeds, double fraction, long wanted) {
    const bool first = seeds_.size() == 0 && !seeds.empty();
    seeds_.append(std::move(seeds));
    if (first) {
        table_->select_row(0);
    }
    progress_->advance(counted(seeds_.size(), "seed", "seeds"),
                       std::max(fraction, static_cast<double>(seeds_.size()) / static_cast<double>(wanted)));
}

void SeedPane::end_search(const QString& outcome) {
    searcher_.stop();
    table_->set_empty_text("No seed was found.");
    progress_->finish(counted(seeds_.size(), "seed", "seeds") + ", " + outcome + ',');
}

void SeedPane::find_for_security() {
    try {
        forecaster_.start([this, family = family_.value(), target = target_->read(parse_int)](const Job& job) {
            const Integer cofactor = SeedClasses(family, job.stop()).forced_range().first;
            job.post([this, target, size = size_for_security(family, cofactor, target)] {
                form_->set_r_bits(size.r_bits);
                sizing_->say(qstring(describe_size(size, target)), Tone::Accent);
                forecast();
                search();
            });
        });
    } catch (const InputError& error) {
        sizing_->complain(error.what());
    }
}

} // namespace sporadic::gui

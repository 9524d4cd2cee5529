#include "formats/latex.h"

#include "formats/document.h"

#include <QRegularExpression>

namespace sporadic {
namespace {

// In the width of a digit; a signed operator takes about three.
constexpr qsizetype equation_width = 72;
constexpr qsizetype operator_width = 3;

QString math(const Polynomial& f, std::string_view variable = "x") {
    return qstring(to_text(f, Notation::Latex, variable));
}

// Lines end before a sign where they can, and inside a number only when it is longer than a line.
QStringList broken_lines(const QString& formula) {
    static const QRegularExpression before_sign(" (?=[-+] )");
    static const QRegularExpression markup(R"([{}^ ]|\\[a-z]{3}|\\,)");
    const auto width = [](QString text) { return text.remove(markup).size() + operator_width - 1; };
    QStringList lines;
    qsizetype used = equation_width;
    for (QString term : formula.split(before_sign)) {
        if (used + width(term) <= equation_width) {
            used += width(term);
            lines.back() += ' ' + term;
            continue;
        }
        term.prepend(lines.isEmpty() ? "" : "{} ");
        while (width(term) > equation_width) {
            qsizetype cut = equation_width - operator_width;
            while (cut > 0 && !(term[cut - 1].isDigit() && term[cut].isDigit() &&
                                term.left(cut).count('{') == term.left(cut).count('}'))) {
                --cut;
            }
            if (cut == 0) {
                break;
            }
            lines << term.left(cut) + "\\backslash";
            term.remove(0, cut);
        }
        lines << term;
        used = width(term);
    }
    return lines;
}

class Equations {
public:
    void add(const QString& symbol, const QString& formula) {
        rows_ << symbol + " &= " + broken_lines(formula).join(" \\\\\n  &\\quad ");
    }
    QString text() const { return "\\begin{align*}\n" + rows_.join(" \\\\\n") + "\n\\end{align*}\n"; }

private:
    QStringList rows_;
};

// For a table cell, where TeX itself breaks the lines.
QString breakable(QString formula) {
    static const QRegularExpression digits(R"((\d{8})(?=\d{4}))");
    return formula.replace(digits, "\\1\\allowbreak ");
}

QString table_row(const Subject& subject) {
    const Family& family = subject.family->family;
    const bool is_family = subject.family->is_family();
    const auto cell = [&](const QString& formula) {
        const QString inner = '$' + breakable(formula) + '$';
        return subject.family->assessment.prime_pairs ? "{\\boldmath " + inner + '}' : inner;
    };
    const auto number = [&](long value) { return cell(QString::number(value)); };
    const QString trace = subject.u
                              ? (subject.origin->m == 1 ? "u(x)+1" : QString("u(x)^{%1}+1").arg(subject.origin->m))
                              : math(family.t);
    const QString mark = subject.family->assessment.verdict() == Verdict::Rejected ? "($\\dagger$)" : "(?)";
    return QStringList{number(family.k),
                       subject.u ? cell(math(subject.u->leading())) : "---",
                       subject.u ? cell(math(*subject.u)) : latex_text(subject.name),
                       cell(trace),
                       number(family.r.degree()),
                       is_family ? number(family.q.degree()) : mark,
                       is_family ? cell(math(family.rho())) : "---"}
               .join(" & ") +
           " \\tabularnewline \\hline\n";
}

QString table(std::span<const Subject> subjects) {
    QString rows;
    for (const Subject& subject : subjects) {
        rows += subject.family ? table_row(subject) : "";
    }
    if (rows.isEmpty()) {
        return {};
    }
    // Every column has a fixed width, or the heading would line up only on a second run of LaTeX.
    return R"(\begin{longtable}{|>{\centering}p{0.5cm}|>{\centering}p{1.9cm}|>{\centering}p{5.4cm}|
>{\centering}p{2.3cm}|*{2}{>{\centering}p{0.9cm}|}>{\centering}p{1.4cm}|}
\caption{Families of pairing-friendly curves. In bold rows $q(x)$ and $r(x)$ can be prime together;
($\dagger$) marks a triple that is no family, and (?) one that is undecided.} \tabularnewline \hline
$k$ & $\operatorname{lc}(u)$ & $u(x)$ & $t(x)$ & $\deg r$ & $\deg q$ & $\rho$ \tabularnewline \hline \hline
\endhead
)" + rows + "\\end{longtable}\n";
}

QString family_section(const Subject& subject) {
    const FamilyCheck& check = *subject.family;
    const Family& family = check.family;
    Equations equations;
    if (const auto* omega = subject.origin ? std::get_if<FieldElement>(&subject.origin->input) : nullptr) {
        equations.add("\\omega", qstring(to_text(*omega, Notation::Latex)));
    }
    if (subject.u) {
        equations.add("u(x)", math(*subject.u));
    }
    equations.add("t(x)", math(family.t));
    equations.add("r(x)", math(family.r));
    if (check.y) {
        equations.add("y(x)", math(*check.y));
    }
    equations.add("q(x)", math(family.q));
    QString lead =
        QString("$k = %1$, %2").arg(family.k).arg(family.D ? QString("$D = %1$").arg(*family.D) : "$D$ not fixed");
    lead += check.is_family() ? ", $\\rho = " + math(family.rho()) + '$'
                              : ", " + qstring(to_string(check.assessment.verdict()));
    if (const auto& origin = subject.origin; origin && std::holds_alternative<FieldElement>(origin->input)) {
        lead += QString(", $\\zeta = \\zeta_{%1}$").arg(origin->field.order()) +
                (origin->field.has_root_row() ? ", $s = \\sqrt{-D}$" : "");
        lead += origin->substitution.is_identity()
                    ? ""
                    : ", after $" + breakable(qstring(to_text(origin->substitution, Notation::Latex))) + '$';
    }
    return lead + ".\n" + equations.text();
}

QString curve_section(const Curve& curve) {
    Equations equations;
    if (curve.seed) {
        equations.add("x", math(*curve.seed));
    }
    for (const auto& [symbol, value] : std::vector<std::pair<QString, Integer>>{{"q", curve.q},
                                                                                {"r", curve.r},
                                                                                {"t", curve.t()},
                                                                                {"\\#E(\\mathbf{F}_q)", curve.order()},
                                                                                {"h", curve.cofactor},
                                                                                {"a", curve.a},
                                                                                {"b", curve.b},
                                                                                {"X(G_1)", curve.g1.x},
                                                                                {"Y(G_1)", curve.g1.y}}) {
        equations.add(symbol, math(value));
    }
    return QString(
               "The curve $E\\colon Y^2 = X^3 + aX + b$ has a %1-bit $q$, a %2-bit $r$ and $\\rho(E) \\approx %3$.\n")
               .arg(curve.q.bits())
               .arg(curve.r.bits())
               .arg(curve.rho(), 0, 'f', 2) +
           equations.text();
}

QString latex_character(char32_t c) {
    static const QMap<char32_t, QString> special{{'\\', "\\textbackslash{}"},
                                                 {'^', "\\textasciicircum{}"},
                                                 {'~', "\\textasciitilde{}"},
                                                 {'<', "\\textless{}"},
                                                 {'>', "\\textgreater{}"},
                                                 {'|', "\\textbar{}"},
                                                 {'"', "\\texttt{\\char34}"},
                                                 {'`', "\\`{}"},
                                                 {'[', "{[}"},
                                                 {']', "{]}"},
                                                 {'-', "-{}"},
                                                 {U'ß', "\\ss{}"},
                                                 {U'ø', "\\o{}"},
                                                 {U'ł', "\\l{}"},
                                                 {U'æ', "\\ae{}"},
                                                 {U'–', "--"},
                                                 {U'—', "---"},
                                                 {U'’', "'"},
                                                 {U'‘', "`"},
                                                 {U'“', "``"},
                                                 {U'”', "''"},
                                                 {U'…', "\\ldots{}"},
                                                 {U'†', "$\\dagger$"},
                                                 {U'−', "$-$"},
                                                 {U'·', "$\\cdot$"},
                                                 {U'×', "$\\times$"},
                                                 {U'→', "$\\to$"},
                                                 {U'≡', "$\\equiv$"},
                                                 {U'≤', "$\\le$"},
                                                 {U'≥', "$\\ge$"},
                                                 {U'≈', "$\\approx$"},
                                                 {U'√', "$\\surd$"},
                                                 {U'α', "$\\alpha$"},
                                                 {U'β', "$\\beta$"},
                                                 {U'ζ', "$\\zeta$"},
                                                 {U'λ', "$\\lambda$"},
                                                 {U'ξ', "$\\xi$"},
                                                 {U'π', "$\\pi$"},
                                                 {U'ρ', "$\\rho$"},
                                                 {U'φ', "$\\varphi$"},
                                                 {U'ω', "$\\omega$"},
                                                 {U'Φ', "$\\Phi$"}};
    static const QMap<char16_t, QChar> accents{{0x300, '`'}, {0x301, '\''}, {0x302, '^'}, {0x303, '~'},
                                               {0x304, '='}, {0x306, 'u'},  {0x307, '.'}, {0x308, '"'},
                                               {0x30A, 'r'}, {0x30B, 'H'},  {0x30C, 'v'}, {0x327, 'c'}};
    if (special.contains(c)) {
        return special[c];
    }
    if (QChar::isSpace(c) || c < ' ' || c == 0x7F) {
        return " ";
    }
    if (c < 0x7F) {
        return (QString("#$%&_{}").contains(QChar(c)) ? "\\" : "") + QString(QChar(c));
    }
    const QString parts = QChar::decomposition(c);
    const QChar::Decomposition tag = QChar::decompositionTag(c);
    if (parts.size() == 1 && parts[0].unicode() < 0x7F && parts[0].isLetterOrNumber() &&
        (tag == QChar::Super || tag == QChar::Sub)) {
        return QString("${}%1{%2}$").arg(tag == QChar::Super ? "^" : "_", parts);
    }
    if (parts.size() == 2 && parts[0].unicode() < 0x7F && parts[0].isLetter() && accents.contains(parts[1].unicode())) {
        return QString("\\%1{%2}").arg(accents[parts[1].unicode()], parts[0]);
    }
    // pdflatex has no glyph for it.
    return "{[}U+" + QString::number(static_cast<uint>(c), 16).toUpper().rightJustified(4, '0') + "{]}";
}

} // namespace

QString latex_text(const QString& text) {
    constexpr int longest_unbroken = 24;
    QString escaped;
    int unbroken = 0;
    for (const char32_t c : text.simplified().normalized(QString::NormalizationForm_C).toUcs4()) {
        unbroken = c == ' ' ? 0 : unbroken + 1;
        // The comment sign ends the source line without adding a space; TeX limits the length of a line.
        escaped += latex_character(c) + (unbroken > 0 && unbroken % longest_unbroken == 0 ? "\\allowbreak{}%\n" : "");
    }
    return escaped;
}

QString export_latex(std::span<const Subject> subjects) {
    QString text =
        "% Written by Sporadic " + program_version() + R"(. To use a part elsewhere, load amsmath, array and longtable.
% A backslash at the end of a line of digits continues the number.
\documentclass{article}
\usepackage{amsmath,array,longtable}
\setlength{\textwidth}{16.5cm}
\setlength{\oddsidemargin}{0cm}
\setlength{\extrarowheight}{3pt}
\allowdisplaybreaks
\sloppy
\begin{document}
)" + table(subjects);
    for (const Subject& subject : subjects) {
        text += "\n\\subsection*{" + latex_text(subject.name) + "}\n";
        for (const QString& paragraph : subject.note.split('\n', Qt::SkipEmptyParts)) {
            text += latex_text(paragraph) + "\n\n";
        }
        text += (subject.family ? family_section(subject) : "") + (subject.curve ? curve_section(*subject.curve) : "");
    }
    return text + "\\end{document}\n";
}

} // namespace sporadic

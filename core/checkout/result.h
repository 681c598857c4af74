#pragma once

#include <QDateTime>

#include "core/checkout/definition.h"

namespace puente {

struct Capabilities;

enum class Finding : u8 {
    Pass,
    Skipped,
    Crossed,  ///< Another point moved in its place.
    Short,    ///< Another moved with it.
    Inverted,
    Chatter,
    NoChange,
    NoReturn,
    OutOfTolerance,
    Rejected,  ///< By the technician, or by the device that was sent the command.
    Scaled,    ///< These two are only found in the test with SCADA.
    Missing,
};

/// How a point is proved.
enum class Proof : u8 { Contact, Analog, Output, Text };
Proof proofOf(const Point& point, const Capabilities& can);
/// Refuses a point that a gateway holds otherwise than the map says: a test would be of something else.
Result<void> checkIsLoaded(const Point& point, const BoardState* board);

struct Injection {
    double injected = 0;
    double read = 0;
};

/// What would have made an analog point pass. Only the parts that differ from the map are set.
struct Suggestion {
    std::optional<WordOrder> order{};
    std::optional<DataType> type{};
    std::optional<double> scale{};
    std::optional<double> offset{};

    bool operator==(const Suggestion&) const = default;
};

/// What the test with SCADA found, beside its finding.
struct ScadaFacts {
    bool isFromLog = false;      ///< Otherwise somebody read it off a screen.
    QString tag{};               ///< SCADA's own for the point.
    QString arrivesAt{};         ///< Another tag that has the point's value.
    bool isGarbled = false;      ///< Its tag moves, but follows no point.
    bool lacksDecimals = false;  ///< Its tag holds only whole numbers.
    /// SCADA shows the value times `factor`, plus `offset`; or it reads the registers in that order or type.
    std::optional<double> factor{};
    std::optional<double> offset{};
    std::optional<WordOrder> order{};
    std::optional<DataType> type{};
};

/// Facts, and no sentences, so that a report can word them in either language.
struct CheckResult {
    Finding finding = Finding::Pass;
    QString point{};
    QString pointId{};        ///< Its id, if it had one.
    QStringList others{};     ///< The points that a crossing or a short is with.
    QStringList alsoMoved{};  ///< Those that moved meanwhile, at other times.
    QStringList ignored{};    ///< Those that the technician said move anyway.
    int unwatched = 0;        ///< How many other contacts could not be read.
    int changes = 0;
    bool isInverted = false;  ///< Whatever else was found.
    QDateTime changedAt{};
    QDateTime returnedAt{};
    std::vector<Injection> injections{};
    double tolerance = 0;  ///< In the point's units.
    Suggestion suggestion{};
    QString value{};   ///< That an output was sent, or that a text read.
    QString reason{};  ///< The technician's own words.
    Definition definition{};
    QDateTime time{};
    QString user{};
    std::optional<Finding> earlier{};   ///< The failure that a skip replaced.
    bool precedesGap = false;           ///< In the journal, so a later result may have been lost.
    std::optional<ScadaFacts> scada{};  ///< Its injections are then what was forced, and what SCADA showed.
    /// The last failure before it in the journal, unless it is one itself.
    std::shared_ptr<const CheckResult> lastFailure{};

    bool isFailure() const { return finding > Finding::Skipped; }
};

/// "Pass", "Crossed"...
QString findingText(Finding finding);
/// The same as journals and JSON have it, in the order of the values.
const QStringList& findingNames();
QString injectionsText(const std::vector<Injection>& injections);
/// What was seen, and what to look at. `unit` is the point's.
QString detailText(const CheckResult& result, const QString& unit);

}  // namespace puente

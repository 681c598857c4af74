#include "core/model/names.h"

#include <QMap>

#include "core/base/text.h"

namespace puente {
namespace {

const QMap<int, QString>& iecTypes() {
    static const QMap<int, QString> types{
        {1, "M_SP_NA_1"},  {2, "M_SP_TA_1"},  {3, "M_DP_NA_1"},  {4, "M_DP_TA_1"},  {5, "M_ST_NA_1"},
        {7, "M_BO_NA_1"},  {9, "M_ME_NA_1"},  {10, "M_ME_TA_1"}, {11, "M_ME_NB_1"}, {12, "M_ME_TB_1"},
        {13, "M_ME_NC_1"}, {14, "M_ME_TC_1"}, {15, "M_IT_NA_1"}, {21, "M_ME_ND_1"}, {30, "M_SP_TB_1"},
        {31, "M_DP_TB_1"}, {32, "M_ST_TB_1"}, {33, "M_BO_TB_1"}, {34, "M_ME_TD_1"}, {35, "M_ME_TE_1"},
        {36, "M_ME_TF_1"}, {37, "M_IT_TB_1"}, {45, "C_SC_NA_1"}, {46, "C_DC_NA_1"}, {47, "C_RC_NA_1"},
        {48, "C_SE_NA_1"}, {49, "C_SE_NB_1"}, {50, "C_SE_NC_1"}, {51, "C_BO_NA_1"}, {58, "C_SC_TA_1"},
        {59, "C_DC_TA_1"}, {60, "C_RC_TA_1"}, {61, "C_SE_TA_1"}, {62, "C_SE_TB_1"}, {63, "C_SE_TC_1"},
        {64, "C_BO_TA_1"},
    };
    return types;
}

}  // namespace

template <>
const QStringList& namesOf<modbus::Table>() {
    static const QStringList names{"coil", "discrete_input", "holding_register", "input_register"};
    return names;
}

template <>
const QStringList& namesOf<DataType>() {
    static const QStringList names{"bool",  "int16",  "uint16",  "int32",   "uint32",
                                   "int64", "uint64", "float32", "float64", "string"};
    return names;
}

template <>
const QStringList& namesOf<WordOrder>() {
    static const QStringList names{"ABCD", "CDAB", "BADC", "DCBA"};
    return names;
}

template <>
const QStringList& namesOf<Access>() {
    static const QStringList names{"read", "write", "read_write"};
    return names;
}

template <>
const QStringList& namesOf<Severity>() {
    static const QStringList names{"low", "medium", "high", "critical"};
    return names;
}

template <>
const QStringList& namesOf<Rts>() {
    static const QStringList names{"on", "off", "keyed"};
    return names;
}

template <>
const QStringList& namesOf<CharacterFormat>() {
    static const QStringList names{"8N1", "8N2", "8E1", "8E2", "8O1", "8O2"};
    return names;
}

const QStringList& iecPointTypes() {
    static const QStringList names = iecTypes().values();
    return names;
}

QString iecTypeName(iec::TypeId type) {
    static const QMap<int, QString> others{
        {6, "M_ST_TA_1"},   {8, "M_BO_TA_1"},   {16, "M_IT_TA_1"},  {17, "M_EP_TA_1"},  {18, "M_EP_TB_1"},
        {19, "M_EP_TC_1"},  {20, "M_PS_NA_1"},  {38, "M_EP_TD_1"},  {39, "M_EP_TE_1"},  {40, "M_EP_TF_1"},
        {70, "M_EI_NA_1"},  {100, "C_IC_NA_1"}, {101, "C_CI_NA_1"}, {102, "C_RD_NA_1"}, {103, "C_CS_NA_1"},
        {104, "C_TS_NA_1"}, {105, "C_RP_NA_1"}, {107, "C_TS_TA_1"}, {110, "P_ME_NA_1"}, {111, "P_ME_NB_1"},
        {112, "P_ME_NC_1"}};
    const auto id = static_cast<int>(type);
    return iecTypes().value(id, others.value(id, QString::number(id)));
}

std::optional<iec::TypeId> iecTypeId(const QString& name) {
    const int id = iecTypes().key(name, 0);
    if (id == 0) return std::nullopt;
    return static_cast<iec::TypeId>(id);
}

QString firstFew(const QStringList& names, qsizetype most) {
    const QString first = names.mid(0, most).join(", ");
    return names.size() > most ? first + u' ' + fill(Text::tr("and %1 more"), names.size() - most) : first;
}

QString lineText(const LineFormat& line) {
    return QString::number(line.baud) + u' ' + nameOf(line.character);
}

}  // namespace puente

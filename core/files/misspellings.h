#pragma once

namespace puente {

class JsonNode;

/// Members that the reader does not know are kept, so a slip such as "scael" would silently change a value.
/// This records, as errors of the document, those of a map's point that look like one.
void findMisspellings(const JsonNode& point);

}  // namespace puente

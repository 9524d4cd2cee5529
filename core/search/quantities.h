#pragma once

#include <string>

namespace sporadic {

/// An estimate to two significant digits: "0.031", "21,000", "4.2·10¹⁵".
std::string count_text(double count);
/// "under a second", "about 3 minutes", "about 12 days".
std::string duration_text(double seconds);

} // namespace sporadic

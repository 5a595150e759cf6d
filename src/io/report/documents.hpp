// Results as JSON documents; docs/usage.md has the schema. Integers of unbounded size are strings, and
// nothing depends on the number of threads or on time.
#pragma once

#include "algebra/catalog/catalog.hpp"
#include "io/report/counts.hpp"
#include "io/report/json.hpp"
#include "io/report/report.hpp"

namespace topzeta::engine {

// Members may be added within a version. Removing one, or changing its meaning, takes a new version.
inline constexpr int json_schema_version = 1;

Json report_json(const Report& report);
Json points_json(const Report& report);  // for a number of points
Json counts_json(const Question& question, const Counts& counts);
Json catalog_json(const std::vector<CatalogEntry>& entries);

}  // namespace topzeta::engine

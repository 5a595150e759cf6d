#include "zeta/kinds/table.hpp"

#include "zeta/kinds/ask.hpp"
#include "zeta/kinds/igusa.hpp"
#include "zeta/kinds/representations.hpp"
#include "zeta/kinds/subobjects.hpp"
#include "zeta/kinds/toric.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine {

const Kind* find_kind(std::string_view name) {
    for (const Kind* kind : {
             &subobjects_kind(Subobjects::subalgebras),
             &subobjects_kind(Subobjects::ideals),
             &subobjects_kind(Subobjects::left_ideals),
             &subobjects_kind(Subobjects::right_ideals),
             &subobjects_kind(Subobjects::submodules),
             &toric_kind(),
             &representations_kind(),
             &classes_kind(),
             &ask_kind(),
             &igusa_kind(false),
             &igusa_kind(true),
             &theorems::weighted_summand_kind(),
         }) {
        if (kind->traits().name == name) return kind;
    }
    return nullptr;
}

}  // namespace topzeta::engine

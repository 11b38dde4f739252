#include <algorithm>

#include "core/catalogue/material_fields.h"
#include "core/reader/connection_reader.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

void ResolveMaterial(Reading& reading, const YamlNode& name, const PartSlots& part) {
  const Materials& materials = reading.library.materials;
  Fields& fields = reading.connection.fields;
  const std::string written = fields[part.name].text;
  if (NameMaterial(materials, part, written, fields)) {
    const auto is_doubted = [](const Material& material) { return !material.doubt.empty(); };
    if (std::ranges::none_of(materials.all(), is_doubted)) return;
    const std::optional<MaterialMatch> match = materials.Find(written);
    if (match && is_doubted(*match->material)) {
      reading.connection.doubts.push_back({kStructure, name.span, match->material->doubt});
    }
    return;
  }
  if (fields[part.yield].stated) return;
  ValueError error{Cat("unknown material ", Quote(written))};
  if (const std::optional<std::string> meant = NearestDesignation(written, materials.Names())) {
    error.message += Cat("; did you mean ", Quote(*meant), "? Or state its `yield`");
    error.rewrites = {{*meant}};
  } else {
    error.message +=
        "; state its `yield` and `family` beside the `name`, or add it to your own materials";
  }
  reading.form.Report(kUnknownName, name, error);
}

}  // namespace hublint

#include <utility>

#include "core/design/schema.h"

namespace hublint {

namespace {

using enum KeyType;

Key Plain(std::string name, KeyType type, std::string description) {
  return {.name = std::move(name), .type = type, .description = std::move(description)};
}

Key Quantity(std::string name, Dimension dimension, std::string description) {
  Key key = Plain(std::move(name), kQuantity, std::move(description));
  key.dimension = dimension;
  return key;
}

Key Diameter(std::string name, std::string description) {
  Key key = Quantity(std::move(name), kLength, std::move(description));
  key.type = kDiameter;
  return key;
}

Key Choice(std::string name, std::vector<std::string> choices, std::string description) {
  Key key = Plain(std::move(name), kChoice, std::move(description));
  key.choices = std::move(choices);
  return key;
}

Key Group(std::string name, KeyType type, std::string description, std::vector<Key> children) {
  Key key = Plain(std::move(name), type, std::move(description));
  key.children = std::move(children);
  return key;
}

Key Required(Key key) {
  key.required = true;
  return key;
}

Key WithDefault(std::string text, Key key) {
  key.default_text = std::move(text);
  return key;
}

Key WithSign(Sign sign, Key key) {
  key.sign = sign;
  return key;
}

Key Between(double minimum, std::optional<double> maximum, Key key) {
  key.minimum = minimum;
  key.maximum = maximum;
  return key;
}

Key Flag(std::string name, std::string description) {
  return WithDefault("false", Plain(std::move(name), kFlag, std::move(description)));
}

Key Load(std::string name, Dimension dimension, std::string description) {
  Key key =
      WithSign(Sign::kMagnitude, Quantity(std::move(name), dimension, std::move(description)));
  key.is_load = true;
  return key;
}

Key SafetyFactor(std::string description) {
  return WithDefault(
      "1", Between(1, {}, Quantity("safety_factor", kPlainNumber, std::move(description))));
}

Key MaterialKey() {
  return Group("material", kMaterial, "A grade such as 42CrMo4+QT, or its figures",
               {Plain("name", kText, "The grade; only a label if unknown and `yield` is stated"),
                Quantity("yield", kStress, "Yield strength at this size"),
                Quantity("elastic_modulus", kStress, "Young's modulus"),
                Between(0, 0.5, Quantity("poisson", kPlainNumber, "Poisson's ratio"))});
}

Key Shaft() {
  return Group(
      "shaft", kSection, "The shaft, where it is gripped",
      {Required(Diameter("diameter", "Nominal diameter; may carry its tolerance, as in Ø155 g6")),
       Plain("tolerance", kShaftTolerance, "ISO 286 class, or two deviations in mm"),
       WithDefault("0 mm", WithSign(Sign::kNotNegative,
                                    Quantity("bore", kLength, "Bore of a hollow shaft"))),
       Plain("roughness", kRoughness, "Roughness of the shaft, as Rz, Rt, Ra or an N grade"),
       MaterialKey()});
}

Key Hub() {
  return Group(
      "hub", kSection, "The hub",
      {Plain("tolerance", kHoleTolerance, "Of the hub's bore: ISO 286 class, or two deviations"),
       Plain("roughness", kRoughness, "Roughness of the hub's bore, as Rz, Rt, Ra or an N grade"),
       MaterialKey(), Diameter("outer_diameter", "The hub's outer diameter at the connection"),
       Plain("outer_tolerance", kShaftTolerance, "Tolerance of the hub's outer diameter"),
       Quantity("width", kLength, "The hub's length along the shaft")});
}

Key Assembly() {
  return Group(
      "assembly", kSection, "How the connection is put together",
      {Quantity("tightening_torque", kTorque, "Of each screw; as the maker prescribes if absent"),
       Flag("screw_locking", "The screws are secured against loosening"),
       Quantity("contact_length", kLength, "Length of the bearing face; as recommended if absent"),
       Quantity("clamping_force", kForce, "Axial force on an element that has no screws"),
       WithDefault("1", Plain("count", kInteger, "Number of elements in a row")),
       Flag("axial_stop", "The hub bears against a shoulder while the element is tightened"),
       Flag("pilot", "A spigot centres the hub on the shaft")});
}

Key Loads() {
  return Group("loads", kNamedSections, "Load cases by name; each is checked by itself",
               {WithDefault("0 Nm", Load("torque", kTorque, "Torque")),
                Load("power", kPower, "Power, which gives the torque with `speed`"),
                WithSign(Sign::kMagnitude, Quantity("speed", kSpeed, "Speed of rotation")),
                WithDefault("0 Nm", Load("bending", kTorque, "Bending moment at the connection")),
                WithDefault("0 N", Load("axial", kForce, "Axial force")),
                WithDefault("0 N", Load("radial", kForce, "Radial force")),
                SafetyFactor("Multiplies this case's loads; the connection's if absent"),
                Flag("start", "This case is the drive's start")});
}

Key Connections() {
  return Group(
      "connections", kNamedSections, "Shaft-hub connections by name",
      {Required(Plain("element", kElement, "A catalogue designation, or the element's ratings")),
       Required(Shaft()), Hub(), Assembly(),
       Group("requirements", kSection, "What the machine needs of the connection",
             {Quantity("runout", kLength, "Largest radial run-out allowed"),
              Flag("fixed_axial_position", "The hub must not move along the shaft on tightening")}),
       Required(Loads()), SafetyFactor("Multiplies the loads of each case that states none"),
       WithDefault("other", Choice("drive", {"electric_motor", "other"}, "What drives the shaft")),
       Group("waivers", kWaivers, "Findings that are accepted, by rule id, each with its reason",
             {Required(Plain("reason", kText, "Why the finding is accepted")),
              Plain("load_case", kText, "The only load case that is waived"),
              Plain("value", kText, "The worst value that is accepted"),
              Plain("limit", kText, "The worst limit against which it is accepted")}),
       Plain("description", kText, "What the connection is for"),
       Plain("metadata", kMetadata, "Free text by key, passed through to results")});
}

}  // namespace

Key StandardDocument() {
  return Group("", kSection, "A hublint design",
               {WithDefault("1", Plain("hublint", kInteger, "Version of the file format")),
                Plain("title", kText, "What the design is"),
                Plain("metadata", kMetadata, "Free text by key, passed through to results"),
                Choice("decimal_mark", {"point", "comma"}, "Settles numbers such as 1.050"),
                Required(Connections())});
}

std::vector<Key> StandardColumns() {
  return {Plain("name", kText, "Designation"),
          Plain("series", kText, "The maker's series or type"),
          Quantity("d", kLength, "The element's bore"),
          Quantity("D", kLength, "The element's outer diameter"),
          Quantity("length", kLength, "Bearing length"),
          Quantity("mass", kMass, "Mass"),
          Quantity("torque", kTorque, "Rated torque"),
          Quantity("shaft_pressure", kStress, "Pressure on the shaft"),
          Quantity("hub_pressure", kStress, "Pressure on the hub"),
          WithSign(Sign::kNotNegative, Quantity("bending_limit", kTorque, "Rated bending moment")),
          Quantity("tightening_torque", kTorque, "Prescribed tightening torque of each screw"),
          Plain("screws", kInteger, "Number of screws"),
          Plain("screw", kText, "Size of the screws"),
          Plain("reducible", kFlag, "The maker allows a lower tightening torque"),
          Plain("shaft_tolerance", kShaftTolerance, "Recommended tolerance of the shaft"),
          Plain("hub_tolerance", kHoleTolerance, "Recommended tolerance of the hub's bore"),
          Plain("roughness", kRoughness, "Greatest roughness of shaft and hub")};
}

}  // namespace hublint

#ifndef HUBLINT_CORE_READER_CONNECTION_READER_H_
#define HUBLINT_CORE_READER_CONNECTION_READER_H_

#include "core/design/connection.h"
#include "core/form/form.h"
#include "core/reader/notation.h"
#include "core/rules/library.h"

namespace hublint {

// Reads one entry of `connections`. Its faults are in Connection::problems.
Connection ReadConnection(const Library& library, const SourceText& source, const YamlEntry& entry,
                          const Notation& notation, bool needs_element);

// Adds to `metadata`; a key that it has already keeps its value.
void ReadMetadata(Form& form, const YamlEntry* entry, Metadata& metadata);

struct Figure {
  const YamlNode* scalar = nullptr;
  const Key* key = nullptr;
};

// What the readers of a connection's parts share.
struct Reading {
  const Library& library;
  Form& form;
  DecimalMark mark;
  Connection& connection;
  const Notation& notation;
  std::vector<Figure> sizes;    // Diameters and tolerances, which wait for ReadSizes.
  std::vector<Figure> figures;  // The others, read already.
  bool among_inches = false;    // Known after ReadSizes.

  // As Form::Map, and marks the connection broken if the map has lost an entry.
  const YamlNode* Map(const YamlEntry& entry);
  // As Form::Value, and notes a figure for ReadSizes to compare with the others.
  std::optional<FieldValue> Value(const YamlEntry& entry, const Key& key);
};

void ReadElement(Reading& reading, const YamlEntry& entry);
// Once the material's keys are read.
void ResolveMaterial(Reading& reading, const YamlNode& name, const PartSlots& part);
// These need the rest of the connection read.
void ReadSizes(Reading& reading);
void ReadWaivers(Reading& reading, const YamlEntry& entry);

}  // namespace hublint

#endif  // HUBLINT_CORE_READER_CONNECTION_READER_H_

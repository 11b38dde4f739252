#include <google/protobuf/descriptor.h>
#include <gtest/gtest.h>

#include <cstdlib>

#include "services/validation/wire/address.h"
#include "services/validation/wire/convert.h"

namespace hublint::wire {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;

// Gives every field a value of its own, so that a field which is dropped or swapped shows.
void Fill(Message& message, int& counter) {
  const google::protobuf::Reflection& fields = *message.GetReflection();
  for (int i = 0; i < message.GetDescriptor()->field_count(); ++i) {
    const FieldDescriptor* field = message.GetDescriptor()->field(i);
    const std::string text = "Ø " + std::to_string(++counter);
    if (field->is_repeated() && field->type() == FieldDescriptor::TYPE_STRING) {
      for (const char* suffix : {"a", "b"}) fields.AddString(&message, field, text + suffix);
    } else if (field->is_repeated()) {
      for (int item = 0; item < 2; ++item) Fill(*fields.AddMessage(&message, field), counter);
    } else if (field->type() == FieldDescriptor::TYPE_MESSAGE) {
      Fill(*fields.MutableMessage(&message, field), counter);
    } else if (field->type() == FieldDescriptor::TYPE_STRING) {
      fields.SetString(&message, field, text);
    } else if (field->type() == FieldDescriptor::TYPE_ENUM) {
      fields.SetEnumValue(&message, field, 1 + counter % (field->enum_type()->value_count() - 1));
    } else if (field->type() == FieldDescriptor::TYPE_BOOL) {
      fields.SetBool(&message, field, counter % 5 != 0);
    } else if (field->type() == FieldDescriptor::TYPE_INT32) {
      fields.SetInt32(&message, field, counter);
    } else {
      fields.SetDouble(&message, field, counter / 3.0);
    }
  }
}

template <typename Proto>
void ExpectRoundTrips() {
  for (int start = 0; start < 12; ++start) {  // Each enum field takes each of its values.
    Proto original;
    int counter = start;
    Fill(original, counter);
    Proto copy;
    Write(Read(original), &copy);
    ASSERT_EQ(copy.DebugString(), original.DebugString());
  }
}

TEST(Wire, EveryFieldOfAResultSurvives) { ExpectRoundTrips<v1::FileResult>(); }
TEST(Wire, EveryFieldOfASelectionSurvives) { ExpectRoundTrips<v1::Selection>(); }

TEST(Wire, EmptyDiffersFromAbsent) {
  FileResult result;
  result.diagnostics = {{.connection = "", .waived = "", .value = Measure{}}, {}};
  result.connections = {{.derivation = Derivation{.section = {.hub_width = 0}}}, {}};
  v1::FileResult sent;
  Write(result, &sent);
  v1::FileResult received;
  ASSERT_TRUE(received.ParseFromString(sent.SerializeAsString()));
  EXPECT_TRUE(Read(received) == result);
}

struct Anything {
  template <typename T>
  operator T() const {  // NOLINT(google-explicit-constructor)
    std::abort();       // Only its type is ever used.
  }
};

template <typename Struct, typename... Members>
constexpr int CountMembers() {
  if constexpr (requires { Struct{Members{}..., Anything{}}; }) {
    return CountMembers<Struct, Members..., Anything>();
  }
  return sizeof...(Members);
}

#define EXPECT_MIRRORED(Name) \
  EXPECT_EQ(CountMembers<Name>(), v1::Name::descriptor()->field_count()) << #Name

// A member that is added to the core's results must be added to result.proto too.
TEST(Wire, TheContractMirrorsTheCore) {
  EXPECT_MIRRORED(FileResult);
  EXPECT_MIRRORED(Diagnostic);
  EXPECT_MIRRORED(Measure);
  EXPECT_MIRRORED(Fix);
  EXPECT_MIRRORED(Edit);
  EXPECT_MIRRORED(RelatedLocation);
  EXPECT_MIRRORED(ConnectionResult);
  EXPECT_MIRRORED(Governing);
  EXPECT_MIRRORED(MaterialResult);
  EXPECT_MIRRORED(NamedValue);
  EXPECT_MIRRORED(LoadCaseResult);
  EXPECT_MIRRORED(Derivation);
  EXPECT_MIRRORED(InputLine);
  EXPECT_MIRRORED(ValueStep);
  EXPECT_MIRRORED(CheckStep);
  EXPECT_MIRRORED(Section);
  EXPECT_MIRRORED(ToleranceLine);
  EXPECT_MIRRORED(NamedZone);
  EXPECT_MIRRORED(PressureRange);
  EXPECT_MIRRORED(DrawnFigure);
  EXPECT_MIRRORED(FigureMark);
  EXPECT_MIRRORED(FigurePoint);
  EXPECT_MIRRORED(Selection);
  EXPECT_MIRRORED(ConnectionSelection);
  EXPECT_MIRRORED(Candidate);
  EXPECT_MIRRORED(Requirement);
}

TEST(Wire, AnUnknownVerdictIsNoPass) {
  v1::FileResult result;
  EXPECT_EQ(Read(result).verdict, Verdict::kFail);
  result.set_verdict(static_cast<v1::Verdict>(17));
  result.add_diagnostics()->set_severity(static_cast<v1::Severity>(17));
  EXPECT_EQ(Read(result).verdict, Verdict::kFail);
  EXPECT_EQ(Read(result).diagnostics[0].severity, Severity::kError);
}

TEST(Wire, StrayBytesAreReplaced) {
  EXPECT_EQ(ValidUtf8("Ø 🔧"), "Ø 🔧");
  EXPECT_EQ(ValidUtf8("F\xF6rderer \xC3"), "F\uFFFDrderer \uFFFD");
  EXPECT_EQ(ValidUtf8("\xED\xA0\x80"), "\uFFFD\uFFFD\uFFFD");
}

TEST(Address, KnowsLoopback) {
  for (const char* text : {"127.0.0.1:1", "127.8.9.10:0", "[::1]:65535", "LocalHost:80"}) {
    EXPECT_TRUE(Address::Parse(text).value().IsLoopback()) << text;
  }
  for (const char* text :
       {"0.0.0.0:1", "[::]:1", "128.0.0.1:1", "127.0.0.1.example:1", "localhost.example:1"}) {
    EXPECT_FALSE(Address::Parse(text).value().IsLoopback()) << text;
  }
}

TEST(Address, RefusesWhatIsNotHostAndPort) {
  for (const char* text : {"", "host", ":1", "host:", "host:65536", "host:-1", "host:1 ", "::1:5",
                           "[host]:1", "http://host:1", "unix:/run/socket"}) {
    EXPECT_FALSE(Address::Parse(text).ok()) << text;
  }
}

}  // namespace
}  // namespace hublint::wire

#ifndef HUBLINT_SERVICES_VALIDATION_WIRE_CONVERT_H_
#define HUBLINT_SERVICES_VALIDATION_WIRE_CONVERT_H_

#include <string>
#include <string_view>

#include "core/quantity/parse.h"
#include "core/result/result.h"
#include "core/result/selection.h"
#include "hublint/v1/library.pb.h"
#include "hublint/v1/result.pb.h"

// Between the core's results and the contract's messages. Nothing is lost either way.
namespace hublint::wire {

// Protobuf refuses a whole message for one string that is not UTF-8, such as an old file name.
// Each stray byte becomes U+FFFD.
std::string ValidUtf8(std::string_view text);

void Write(const FileResult& from, v1::FileResult* to);
void Write(const Selection& from, v1::Selection* to);
void Write(const Measure& from, v1::Measure* to);
v1::Severity ToProto(Severity severity);
v1::Verdict ToProto(Verdict verdict);
v1::DecimalMark ToProto(DecimalMark mark);

// An enum value that this version does not know reads as the most cautious one.
FileResult Read(const v1::FileResult& from);
Selection Read(const v1::Selection& from);
Severity Read(v1::Severity severity);
DecimalMark Read(v1::DecimalMark mark);

}  // namespace hublint::wire

#endif  // HUBLINT_SERVICES_VALIDATION_WIRE_CONVERT_H_

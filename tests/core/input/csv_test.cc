#include <gtest/gtest.h>

#include "core/csv/table.h"
#include "core/text/limits.h"
#include "core/text/strings.h"
#include "tests/core/input/has.h"

namespace hublint {
namespace {

CsvTable Parse(std::string_view text) {
  return ParseCsv(
      text,
      [](std::string_view name) {
        for (const char* known : {"name", "d", "torque", "p", "p_N", "shaft_pressure", "speed"}) {
          if (EqualsIgnoringCase(name, known)) return true;
        }
        return false;
      },
      CsvStyle::kPrinted);
}

// The columns, the rows and then the problems.
std::string Read(std::string_view text) {
  const CsvTable table = Parse(text);
  std::string out;
  for (const CsvColumn& column : table.columns) {
    out += Cat(column.name, column.unit ? Cat("[", column.unit->symbol, "]") : "", "|");
  }
  for (const CsvRow& row : table.rows) {
    out += " ";
    for (const CsvCell& cell : row.cells) out += cell.text + "|";
  }
  for (const Problem& problem : table.problems) out += " ! " + problem.message;
  for (const Problem& warning : table.warnings) out += " ? " + warning.message;
  return out;
}

TEST(Csv, ReadsOneTableHoweverItWasSaved) {
  for (const char* text : {
           "name,torque [Nm]\nA,27\nB,59\n",
           "name;torque [Nm]\r\nA;27\r\nB;59",
           "name\ttorque [Nm]\rA\t27\rB\t59\r\x1A",
           "sep=;\nname;torque [Nm]\nA;27\nB;59\n",
           "\"sep=|\"\r\nname|torque [Nm]\nA|27\nB|59\n",
           "\"name\",\"torque\n[Nm]\"\n\"A\" , \"27\"\n=\"B\",\u00A059 \n",
           "Our discs, 3\" and up; 2026\n\n,,\nname,torque [Nm]\nA,27\n,\n\nB,59\n,\n",
           ",name,,torque [Nm],,\n1,A,,27,,\n2,B,,59,,\n",
           "name;torque [Nm]\nA;27;\nB;59;\n",
           "name;torque [Nm]\nA;27\nB;59\n\nAll figures in Nm, for oiled faces;\n* on request\n",
           "name,torque [Nm]\nA,27\nB,59\nSubject to change, errors excepted, no guarantee\n",
           "# it's \"ours\nname,torque [Nm]\nA,27\n#C,1\n\"# no, not D\",\nB,59\n",
           "name,torque [Nm]\n,N m\nA,27\nB,59\n",
           "name,torque\n-,[Nm]\nA,27\nname,torque\nB,59\n",
       }) {
    EXPECT_EQ(Read(text), "name|torque[Nm]| A|27| B|59|") << text;
  }
}

TEST(Csv, PartsNamesFromUnits) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases = {
      {"p_N [daN/mm²]", "p_N[daN/mm²]"},
      {"p_N", "p_N"},
      {"p_N_MPa", "p_N[MPa]"},
      {"p_N_daN_mm2", "p_N[daN/mm²]"},
      {"Torque (kNm)", "Torque[kNm]"},
      {"torque_N_m", "torque[Nm]"},
      {"torque in kNm", "torque[kNm]"},
      {"torque in lbf", "torque[lbf·in]"},
      {"torque / kNm", "torque[kNm]"},
      {"Shaft-pressure N/mm2", "Shaft_pressure[N/mm²]"},
      {"speed_1_min", "speed[rpm]"},
      {"d_in", "d[in]"},
      {"d [-]", "d"},
      {"price (EUR)", "price"},
  };
  for (const auto& [heading, expected] : cases) {
    EXPECT_EQ(Read(Cat("name;D;", heading)), Cat("name|D|", expected, "|"));
  }
}

TEST(Csv, KeepsQuotedTextAndPlaces) {
  const std::string_view text = "title\nname;d;torque\n\"a;\"\"b\"\"\nc\"; 2,5\n\nx;1;2\n";
  const CsvTable table = Parse(text);
  ASSERT_EQ(table.rows.size(), 2U);
  const std::vector<CsvCell>& cells = table.rows[0].cells;
  ASSERT_EQ(cells.size(), 3U);
  EXPECT_EQ(cells[0].text, "a;\"b\"\nc");
  EXPECT_EQ(text.substr(cells[1].span.begin, cells[1].span.end - cells[1].span.begin), "2,5");
  EXPECT_EQ(cells[2].text, "");
  EXPECT_EQ(table.rows[0].number, 3);
  EXPECT_EQ(table.rows[1].number, 5);
}

TEST(Csv, ADashIsAnEmptyCell) {
  for (const char* nothing : {"-", "–", "—", "--", "n/a", "N/A", "k.A."}) {
    EXPECT_EQ(Read(Cat("name;d\nA;", nothing)), "name|d| A||") << nothing;
  }
}

TEST(Csv, RefusesASpreadsheetsErrorInAnyLanguage) {
  for (const char* error : {"#N/A", "#NV", "#NAME?", "#WERT!", "#DIV/0!", "#¿NOMBRE?", "#SAKNAS!",
                            "#N/D", "#ЗНАЧ!", "#Н/Д", "#名前?", "Err:502"}) {
    EXPECT_PRED2(Has, Read(Cat("d;name\n1;", error)), "a spreadsheet's error");
    EXPECT_PRED2(Has, Read(Cat("name;d\nA;1\n", error, ";2")), "a spreadsheet's error");
  }
  EXPECT_PRED2(Has, Read("name;d\nA;#####"), "a spreadsheet's error");
  EXPECT_EQ(Read("name;d;price\nA;1;#N/A\n#WN 2;2;3\n#NOTE!;;"), "name|d|price| A|1|#N/A|");
}

TEST(Csv, WarnsOfWhatMayHaveSlipped) {
  EXPECT_PRED2(Has, Read("name;d;p\nA;1;2\nB;12\n"), "B|12|| ? row 3 ends after 2 of 3 cells");
  EXPECT_EQ(Read("name;d;p\nA;1\nB;2\n"), "name|d|p| A|1|| B|2||");
  EXPECT_PRED2(Has, Read("name,d\nA,1,\nB,2,\n"), "B|2| ? row 2 has more cells than the header");
  EXPECT_PRED2(Has, Read("name;torque [Nm]\nA;1\nAll torques in daNm"), "? row 3 is passed over");
  EXPECT_PRED2(Has, Read("name;d\nA;1\n\nTotal;1"), "A|1| ? row 4 is passed over");
  EXPECT_EQ(Read("name;d\nA;1\n\nHardox;900\n"), "name|d| A|1| Hardox|900|");
  // A row that has lost its figures, or its delimiters, is no remark.
  EXPECT_EQ(Read("name;d\nA;1\nHardox;\n"), "name|d| A|1| Hardox||");
  EXPECT_PRED2(Has, Read("name;d\nA;1\n\nour old grade,2,3;\n"), "our old grade,2,3||");
}

TEST(Csv, NamesWhatItCouldMisread) {
  EXPECT_PRED2(Has, Read("name,d\nA,2,5\n"), "name|d| ! row 2 has a cell under no heading");
  EXPECT_PRED2(Has, Read("name,d,torque\nA,2,\nB,2,5,\n"), "row 3 has a cell under no heading");
  EXPECT_PRED2(Has, Read("name,d,torque\nA,2,5,\nB,2,\n"), "! row 2 has a cell under no heading");
  EXPECT_PRED2(Has, Read("name,d,torque\nA,2,5,\n"), "! row 2 has a cell under no heading");
  EXPECT_PRED2(Has, Read("name;d;torque\nA;;2;\nB;2;\n"), "! row 2 has a cell under no heading");
  EXPECT_PRED2(Has, Read("name,d\n\"A,2\nB,3\n"), "quote is not closed");
  EXPECT_PRED2(Has, Read("name,d\n\"A,2\n\"B\",3\n"), "quote is not closed");
  EXPECT_PRED2(Has, Read("name,torque [Nn]\n"), "unknown unit `Nn`");
  EXPECT_PRED2(Has, Read("name,torque [Nm],Torque [kNm]\n"), "repeated");
  EXPECT_PRED2(Has, Read("A,2\nB,3\n"), "no header");
  EXPECT_PRED2(Has, Read(""), "no header");
  EXPECT_PRED2(Has, Read("name,d\n" + std::string(kMaxColumns, ',')), "over the limit");
}

}  // namespace
}  // namespace hublint

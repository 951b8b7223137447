#include <string>
#include <vector>

#include "samples.hpp"

namespace rafter::test {
namespace {

/// With the triangle for each '@'.
std::string table_of(std::string text) {
  for (std::size_t at = 0; (at = text.find('@')) != std::string::npos;) text.replace(at, 1, triangle_wkt);
  return text;
}

}  // namespace

TEST_CASE("Tables are read as programs export them") {
  for (const char* text : {
           "name,WKT\na,\"@\"\nb,\"@\"\n",
           "\"WKT\",\"Name\"\r\n\"@\",\"a\"\r\n,\r\n\r\n\"@\",\"b\"",
           "sep=;\nname;geom;\na;SRID=4326;@;\nb;@;\n;;\n",
           "name\tgeometry\tarea\na\t@\t6\nb\t@\t6",
           "```csv\nname,wkt\na,@\nb,@\n```",
           "name|st_astext\na|@\nb|@",
           "id, the_geom\na, \"@\" \nb, @",
           "Parcels (2024),\n\nname,wkt\na,\"@\"\nb,\"@\"",
           "name,Area (m2),outline\na,6,\"@\"\nb,6,\"@\"",
           "outline,name\n\"@\",a\n\"@\",b",
           "centre,name,wkt\nPOINT(1 1),a,\"@\"\nPOINT(1 1),b,\"@\"",
           "#,name,wkt\n1,a,\"@\"\n2,b,\"@\"",
           "# exported today\n# name,wkt\na,\"@\"\nb,\"@\"",
           "#label;outline\na;@\nb;@",
           "#\tname\twkt\n1\ta\t@\n2\tb\t@",
           "# Parcels, 2024\na,\"@\"\nb,\"@\"",
           "# for example, @\nname,wkt\na,\"@\"\nb,\"@\"",
           "# for example, @\n# SRID=4326;@\na\t@\nb\t@",
           "label\toutline\na\t@\nb\t@",
           "name\toutline\tarea\na\t@\t6\nb\t@\t6",
           "area\tname\toutline\n6\ta\t@\n6\tb\t@",
           "outline\tname\n@\ta\n@\tb",
           "outline,name\n@,a\n@,b",
           "a\t@\t6\nb\t@\t6",
           "Parcels\t\t\n\t\t\nname\tarea\toutline\na\t6\t@\nb\t6\t@",
           "area (m2|name|wkt\n6|a|@\n6|b|@",
           "5\" pipes\tname\twkt\n6\ta\t@\n6\tb\t@",
           "wkt;\"x, y\";name\n@;6;a\n@;6;b",
           "Parcels\nname,outline\na,\"@\"\nb,\"@\"",
           "\"area\n(m2)\",name,wkt\n6,a,\"@\"\n6,b,\"@\"",
           "name;\"area,\n\"\"net\"\"\";outline\na;6;@\nb;6;@",
           "wkt,\"two\nlines\",name\n\"@\",6,a\n\"@\",6,b",
           "a,\"two\nlines\",\"@\"\nb,,\"@\"",
           "[id],wkt\na,\"@\"\nb,\"@\"",
           "[name]\t[wkt]\na\t@\nb\t@",
           "name,geometry,outline\na,Polygon,\"@\"\nb,Polygon,\"@\"",
           "name,geometry,geom,centre\na,ST_Polygon,\"@\",POINT(1 1)\nb,,\"@\",POINT(1 1)",
           "a,\"@\"\nb,\"@\"",
       }) {
    check_outcomes(table_of(text), {named_triangle("a"), named_triangle("b")});
  }
  check_outcomes(table_of("WKT\n\"@\"\n@"), {triangle_read, triangle_read});
  check_outcomes("name,wkt\n", {});
}

TEST_CASE("A first cell may look like a comment or like JSON") {
  for (const std::string name : {"#1", "# 1", "//1", "{A1-B2}", "[1]", "{urn:a}"}) {
    const std::string found = named_triangle(name);
    for (const char* rest : {",\"@\"\n", ";@\n"}) {
      const std::string row = name + rest;
      check_outcomes(table_of(row), {found});
      check_outcomes(table_of(repeated(row, 2) + '3' + rest), {found, found, named_triangle("3")});
    }
  }
  CHECK(outcomes(repeated("#1,\"" + triangle_wkt + "\"\n", 3'000)).size() == 3'000);
  check_outcomes(repeated("# comment\n", 10'000) + triangle_json, {triangle_read});
}

TEST_CASE("The other cells of a row are its properties") {
  const io::feature found = first_feature(table_of("id,note,wkt,note,\n007,\"a \"\"b\"\",\nc\",\"@\",,x"));
  CHECK(found.line == 2);
  CHECK(found.attributes ==
        io::attributes{
            "007",
            R"("007")",
            {{"id", R"("007")"}, {"note", R"("a \"b\",\nc")"}, {"note_4", R"("")"}, {"field_5", R"("x")"}}});
}

TEST_CASE("A faulty row gets its place and cause, and the next row is read") {
  const auto [row, message] = GENERATE(table<std::string, std::string>({
      {"a,", "!a line 2, column 1: this row has no geometry"},
      {"a", "!a line 2, column 1: this row has no geometry"},
      {"a,\"POLYGON((0 0,\n4 x))\"", "!a line 3, column 3: expected a number, found 'x'"},
      {"a,\"@ @\"", "!a line 2, column 31: expected the end of the cell"},
      {"a,\"@\",5", "!a line 2, column 32: this row has more cells than the header's 2"},
      {"a,\"@\"x", "! line 2, column 31: text follows the quote"},
  }));
  check_outcomes(table_of("name,wkt\n" + row + "\nb,\"@\""), {message, named_triangle("b")});
}

TEST_CASE("A doubtful table is not guessed at") {
  check_outcomes(table_of("one,two\n\"@\",\"@\""), {"! line 2, column 31: two columns hold geometry"});
  check_outcomes(table_of("name,wkt\na,\"@"),
                 {"! line 2, column 4: a quote is opened here and never closed"});
  // A misspelt first row is no header.
  check_outcomes(table_of("a,\"POLYGN((0 0,1 0,0 1))\"\nb,\"@\""), {"!a line 1,", named_triangle("b")});
  check_outcomes(table_of("well\tNULL\nb\t@"), {"!well line 1,", named_triangle("b")});
  check_outcomes(table_of("a\tlost\nb\t@"), {"!a line 1,", named_triangle("b")});
}

}  // namespace rafter::test

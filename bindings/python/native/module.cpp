// The private module `rafter._native`. The package checks the shapes of the arrays that it passes in.

#include <nanobind/nanobind.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <rafter/rafter.hpp>

#include "blocks.hpp"
#include "casters.hpp"
#include "centre_lines.hpp"
#include "motorcycles.hpp"
#include "offsets.hpp"
#include "roofs.hpp"
#include "skeleton_arrays.hpp"
#include "skeletons.hpp"

namespace rafter::python {
namespace {

namespace nb = nanobind;
using namespace nb::literals;
using unlocked = nb::call_guard<nb::gil_scoped_release>;
using borrowed_integers = borrowed_array<std::int64_t>;

template <array_element Value>
std::vector<Value> copy_of(const borrowed_array<Value>& source) {
  return {source.data(), source.data() + source.size()};
}

void bind_choices(nb::module_& module) {
  nb::enum_<side>(module, "Side")
      .value("inside", side::inside)
      .value("outside", side::outside)
      .value("both", side::both);
  nb::enum_<line_side>(module, "LineSide")
      .value("both", line_side::both)
      .value("left", line_side::left)
      .value("right", line_side::right);
  nb::enum_<cut_lines>(module, "Cuts")
      .value("automatic", cut_lines::automatic)
      .value("median", cut_lines::median);
  nb::enum_<motorcycle_start::place>(module, "StartPlace")
      .value("vertex", motorcycle_start::place::vertex)
      .value("loose_end_left", motorcycle_start::place::loose_end_left)
      .value("loose_end_right", motorcycle_start::place::loose_end_right)
      .value("collision", motorcycle_start::place::collision);
  nb::enum_<motorcycle_crash::obstacle>(module, "Obstacle")
      .value("nothing", motorcycle_crash::obstacle::nothing)
      .value("edge", motorcycle_crash::obstacle::edge)
      .value("motorcycle", motorcycle_crash::obstacle::motorcycle);
}

void bind_kinds(nb::module_& module) {
  nb::enum_<part_kind>(module, "PartKind")
      .value("outer_ring", part_kind::outer_ring)
      .value("hole", part_kind::hole)
      .value("polyline", part_kind::polyline);
  nb::enum_<arc_kind>(module, "ArcKind")
      .value("ridge", arc_kind::ridge)
      .value("valley", arc_kind::valley)
      .value("flat", arc_kind::flat);
  nb::enum_<face_kind>(module, "FaceKind")
      .value("edge", face_kind::edge)
      .value("cap", face_kind::cap)
      .value("bevel", face_kind::bevel)
      .value("step", face_kind::step);
  nb::enum_<surface_kind>(module, "SurfaceKind")
      .value("slope", surface_kind::slope)
      .value("flat_top", surface_kind::flat_top)
      .value("wall", surface_kind::wall)
      .value("floor", surface_kind::floor)
      .value("gable", surface_kind::gable)
      .value("step", surface_kind::step)
      .value("soffit", surface_kind::soffit)
      .value("fascia", surface_kind::fascia);
}

void bind_classes(nb::module_& module) {
  nb::class_<run>(module, "Run")
      .def("__init__",
           [](run* self, const borrowed_integers& sizes, unsigned threads, bool stops_at_failure) {
             new (self) run(span_of(sizes), threads, stops_at_failure);
           })
      .def("share_done", &run::share_done)
      .def("cancel", &run::cancel)
      .def("failures", &run::failures, unlocked());
  nb::class_<shapes>(module, "Shapes")
      .def("__init__",
           [](shapes* self, const borrowed_array<double>& coordinates, const borrowed_integers& part_starts,
              const borrowed_integers& part_kinds, const borrowed_integers& row_starts) {
             new (self)
                 shapes{copy_of(coordinates), copy_of(part_starts), copy_of(part_kinds), copy_of(row_starts)};
           });
  nb::class_<skeleton>(module, "Skeleton")
      .def(
          "equals", [](const skeleton& a, const skeleton& b) { return a == b; }, unlocked())
      .def("counts",
           [](const skeleton& self) {
             return std::tuple(self.nodes().size(), self.arcs().size(), self.faces().size());
           })
      .def("vertex_count",
           [](const skeleton& self) {
             return std::ranges::count_if(self.nodes(), &skeleton::node::is_input_vertex);
           })
      .def("is_of_graph", &skeleton::is_of_graph)
      .def("is_weighted", &skeleton::is_weighted)
      .def("mitre_limit", &skeleton::mitre_limit)
      .def("node_table", &node_table, unlocked())
      .def("arc_table", &arc_table, unlocked())
      .def("face_origins", &face_origins, unlocked())
      .def("face_motions", &face_motions, unlocked())
      .def("face_nodes", &face_nodes, unlocked())
      .def("arc_lines", &arc_lines, unlocked(), "until"_a, "time_as_z"_a)
      .def("face_polygons", &face_polygons, unlocked(), "until"_a, "time_as_z"_a);
}

void bind_calls(nb::module_& module) {
  module.def("skeletons_of_shapes", &skeletons_of_shapes, unlocked(), "run"_a, "shapes"_a, "side"_a,
             "mitre_limit"_a, "speeds"_a, "slide_limit"_a, "flat_ends"_a, "sides"_a, "allow_open_roof"_a,
             "cuts"_a);
  module.def("faults_of", &faults_of, unlocked(), "run"_a, "shapes"_a, "skeleton"_a, "side"_a);
  module.def("pictures_of", &pictures_of, unlocked(), "run"_a, "shapes"_a, "skeleton"_a);
  module.def("motorcycles_of_shapes", &motorcycles_of_shapes, unlocked(), "run"_a, "shapes"_a, "side"_a,
             "mitre_limit"_a);
  module.def("skeletons_from_motorcycles", &skeletons_from_motorcycles, unlocked(), "run"_a, "shapes"_a,
             "motorcycles"_a, "side"_a, "mitre_limit"_a, "cuts"_a);
  module.def("offset_shapes", &offset_shapes, unlocked(), "run"_a, "shapes"_a, "distance"_a, "mitre_limit"_a,
             "speeds"_a, "slide_limit"_a, "flat_ends"_a, "sides"_a);
  module.def("setbacks_of_shapes", &setbacks_of_shapes, unlocked(), "run"_a, "shapes"_a, "distances"_a,
             "mitre_limit"_a);
  module.def("offset_skeleton", &offset_skeleton, unlocked(), "run"_a, "skeleton"_a, "distance"_a);
  module.def("centre_lines_of_shapes", &centre_lines_of_shapes, unlocked(), "run"_a, "shapes"_a,
             "min_spur_length"_a, "mitre_limit"_a, "extend"_a, "tidy"_a, "single"_a, "smooth"_a,
             "time_as_z"_a);
  module.def("centre_lines_of_skeleton", &centre_lines_of_skeleton, unlocked(), "run"_a, "skeleton"_a,
             "min_spur_length"_a, "extend"_a, "tidy"_a, "single"_a, "smooth"_a, "time_as_z"_a);
}

void bind_buildings(nb::module_& module) {
  module.def("roofs_of_shapes", &roofs_of_shapes, unlocked(), "run"_a, "shapes"_a, "shape"_a, "pitch"_a,
             "wall_height"_a, "roof_height"_a, "roof_height_limit"_a, "max_height"_a, "total_height"_a,
             "base_height"_a, "direction"_a, "direction_slack"_a, "ridge_across"_a, "detail"_a, "eaves"_a,
             "join"_a, "tolerance"_a);
  module.def("pitched_roofs_of_shapes", &pitched_roofs_of_shapes, unlocked(), "run"_a, "shapes"_a,
             "pitches"_a, "gables"_a, "wall_height"_a, "max_height"_a, "overhang"_a, "mitre_limit"_a,
             "slide_limit"_a);
  module.def("roofs_of_skeleton", &roofs_of_skeleton, unlocked(), "run"_a, "shapes"_a, "skeleton"_a,
             "is_cut"_a, "pitch"_a, "wall_height"_a, "max_height"_a);
  module.def("profiled_roofs_of_skeleton", &profiled_roofs_of_skeleton, unlocked(), "run"_a, "shapes"_a,
             "skeleton"_a, "is_cut"_a, "profile"_a, "wall_height"_a);
  module.def("block_numbers", &block_numbers, unlocked(), "run"_a, "shapes"_a, "tolerance"_a);
  module.def("joined_shapes", &joined_shapes, unlocked(), "run"_a, "shapes"_a, "tolerance"_a);
  module.def(
      "surfaces_of",
      [](const borrowed_array<double>& vertices, const borrowed_array<std::int32_t>& triangles,
         const borrowed_array<std::int32_t>& origins) {
        return surfaces_of_arrays(span_of(vertices), span_of(triangles), span_of(origins));
      },
      unlocked());
}

}  // namespace
}  // namespace rafter::python

NB_MODULE(_native, module) {
  // These are thrown only by what is not a row's own work. The last that fits is raised.
  const nanobind::exception<rafter::error> refusal(module, "RefusalError");
  const nanobind::exception<rafter::internal_error> bug(module, "BugError");
  module.attr("version") = RAFTER_PACKAGE_VERSION;
  module.attr("round_corners") = rafter::round_corners;
  module.attr("tidy_mitre_limit") = rafter::tidy_mitre_limit;
  rafter::python::bind_choices(module);
  rafter::python::bind_kinds(module);
  rafter::python::bind_classes(module);
  rafter::python::bind_calls(module);
  rafter::python::bind_buildings(module);
}

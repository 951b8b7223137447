#pragma once

// Boost.Graph both ways: a skeleton is a graph as it stands, and a graph with a point map is an input.
// A graph of motorcycles can stand in for the built-in one.

#include "rafter/adapt/boost_graph/input.hpp"
#include "rafter/adapt/boost_graph/motorcycles.hpp"
#include "rafter/adapt/boost_graph/properties.hpp"
#include "rafter/adapt/boost_graph/view.hpp"

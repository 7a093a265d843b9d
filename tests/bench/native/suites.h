#pragma once

// Each registers the benchmarks whose names start with its word.
namespace byteyard::bench {

void add_builds();       // build/
void add_conversions();  // convert/
void add_runs();         // run/
void add_scaling();
void add_processes();  // scaling/

}  // namespace byteyard::bench

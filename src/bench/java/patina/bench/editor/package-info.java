/** Benchmarks of the real window, driven by a robot's mouse. They need a display. */
package patina.bench.editor;

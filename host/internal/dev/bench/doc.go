// Package bench measures kugi against its peers. It holds only benchmarks, which docs/performance.md describes.
package bench

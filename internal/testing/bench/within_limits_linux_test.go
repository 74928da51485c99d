package bench

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"sorrel/internal/testing/golden"
)

// BenchmarkWithinLimits times a cold check of a file just inside a limit, in 2 GB of address space.
func BenchmarkWithinLimits(b *testing.B) {
	const capped = `ulimit -v 2000000 && exec "$0" check "$1"`
	const operands, elements = 149_000, 490_000
	sorrel := build(b)
	for _, input := range []struct{ name, text string }{
		{"A sum", "x = 0" + strings.Repeat(" + 1", operands-1)},
		{"A chain of conses", "x = " + strings.Repeat("1 : ", operands-1) + "[]"},
		{"A sum with coercions", "f :: Int -> Double -> Double\nf i d = d" + strings.Repeat(" + i", operands-1)},
		{"A list", "x = [0" + strings.Repeat(",1", elements-1) + "]"},
		{"A list with coercions", "f :: Int -> [Double]\nf i = [i" + strings.Repeat(",i", elements-1) + "]"},
	} {
		b.Run(input.name, func(b *testing.B) {
			path := filepath.Join(b.TempDir(), "Large.srl")
			golden.WriteFile(b, path, input.text)
			for b.Loop() {
				if output, err := exec.CommandContext(b.Context(), "sh", "-c", capped, sorrel, path).CombinedOutput(); err != nil {
					b.Fatalf("%v\n%.2000s", err, output)
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N), "s/op")
		})
	}
}

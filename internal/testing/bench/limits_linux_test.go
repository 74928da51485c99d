package bench

import (
	"bytes"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/synth"
)

// cappedCheck is a shell command that checks a file in 2 GB of address space.
const cappedCheck = `ulimit -v 2000000 && exec "$0" check "$1"`

// BenchmarkLimits times a cold check of a file past each limit, in 2 GB of address space.
func BenchmarkLimits(b *testing.B) {
	sorrel := build(b)
	for _, excess := range slices.Concat([]synth.Excess{synth.OversizedFile}, synth.Excesses) {
		b.Run(excess.Name, func(b *testing.B) {
			path := filepath.Join(b.TempDir(), "Excess.srl")
			golden.WriteFile(b, path, excess.Text())
			for b.Loop() {
				output, err := exec.CommandContext(b.Context(), "sh", "-c", cappedCheck, sorrel, path).CombinedOutput()
				if fmt.Sprint(err) != "exit status 1" || !bytes.Contains(output, []byte("error[limit]")) {
					b.Fatalf("%v\n%.2000s", err, output)
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N), "s/op")
		})
	}
}

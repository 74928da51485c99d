package parallel

import (
	"fmt"
	"strings"
	"sync"
	"testing"
)

func TestAnItemMayWaitForThoseBeforeIt(t *testing.T) {
	sums, done := make([]int, 1000), make([]sync.WaitGroup, 1000)
	for i := range done {
		done[i].Add(1)
	}
	For(len(sums), 1, func(i int) {
		defer done[i].Done()
		if i > 0 {
			done[i-1].Wait()
			sums[i] = sums[i-1] + i
		}
	})
	if got := sums[999]; got != 999*1000/2 {
		t.Errorf("the sum is %d", got)
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	for culprit := range 8 {
		func() {
			defer func() {
				if cause := fmt.Sprint(recover()); !strings.HasPrefix(cause, "broken") {
					t.Errorf("item %d: recovered %q", culprit, cause)
				}
			}()
			For(8, 1, func(i int) {
				if i == culprit {
					panic("broken")
				}
			})
		}()
	}
}

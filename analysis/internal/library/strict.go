package library

import (
	"strings"
	"sync"
)

// lazyMonads start the names of the modules whose Strict form differs from the Lazy one only in matching tuples at once.
var lazyMonads = []string{
	"Control.Monad.RWS", "Control.Monad.State", "Control.Monad.Writer",
	"Control.Monad.Trans.RWS", "Control.Monad.Trans.State", "Control.Monad.Trans.Writer",
}

// addStrictMonads makes the text of each Strict module from that of its Lazy one.
func addStrictMonads(readers map[string]func() string) {
	for _, monad := range lazyMonads {
		readLazy := readers[monad+".Lazy"]
		readers[monad+".Strict"] = sync.OnceValue(func() string {
			return strings.NewReplacer(
				"~(", "(",
				".Lazy", ".Strict",
				"A step runs only when what it gives is needed.", "Each step runs before the next, though what it gives may stay unevaluated.",
			).Replace(readLazy())
		})
	}
}

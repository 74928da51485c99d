package assist

import (
	"strconv"
	"strings"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A nameSupply makes up variables that hide no top-level name, and differ from each other.
type nameSupply struct {
	module *scope.Module
	taken  map[string]bool
}

func newNames(d *document.Document) nameSupply { return nameSupply{d.Module.Scope, map[string]bool{}} }

// fresh returns the first of some names that is free, or else the first with a number.
func (n nameSupply) fresh(names ...string) string {
	for i := 0; ; i++ {
		name := names[0] + strconv.Itoa(i-len(names)+2)
		if i < len(names) {
			name = names[i]
		}
		if !n.taken[name] && document.RealEntity(n.module.Lookup(scope.Values, &syntax.Name{Text: name})) == nil {
			n.taken[name] = true
			return name
		}
	}
}

// forType returns a name that is customary for a value of a type.
func (n nameSupply) forType(t *types.Type) string {
	con := t.Con()
	switch {
	case con == nil:
		return n.fresh("x", "y", "z")
	case con == types.ArrowCon:
		return n.fresh("f", "g", "h")
	case types.Same(t, types.String):
		return n.fresh("s", "t")
	case con == types.ListCon:
		return n.fresh("xs", "ys", "zs")
	case types.Same(t, types.Int), types.Same(t, types.Integer):
		return n.fresh("n", "m", "k")
	}
	if initial := strings.ToLower(con.Name.Text[:1]); "a" <= initial && initial <= "z" && !types.Same(t, types.Double) {
		return n.fresh(initial)
	}
	return n.fresh("x", "y", "z")
}

func (n nameSupply) forTypes(all []*types.Type) []string {
	names := make([]string, len(all))
	for i, t := range all {
		names[i] = n.forType(t)
	}
	return names
}

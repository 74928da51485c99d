package arrange

// This file keeps the columns that the author lined up with extra spaces.

import "slices"

// Apart is the least difference in Line at which no two tokens count as lined up.
const Apart = 5

func (p *plan) align() {
	isPadded := func(i int) bool { return p.gap(i) > p.spacing[i] || p.tokens[i].Kind == Comment }
	for _, run := range p.runs(p.mayPad, p.column, p.alike) {
		if slices.ContainsFunc(run, isPadded) {
			for _, i := range run[1:] {
				p.join(i, run[0])
			}
		}
	}
}

// mayPad reports whether more space before a token would leave its meaning alone.
func (p *plan) mayPad(i int) bool {
	return !p.leads(i) && (p.gap(i) > 0 || p.tokens[i].isTight())
}

// isTight reports whether a token usually has no space before it.
func (t *Token) isTight() bool { return t.Text == "," || t.Text == ")" || t.Text == "]" }

// alike reports whether two tokens in one column may have been put there on purpose.
func (p *plan) alike(above, below int) bool {
	a, b := &p.tokens[above], &p.tokens[below]
	switch distance := b.Line - a.Line; {
	case distance >= Apart:
		return false
	case a.Kind == Comment || b.Kind == Comment:
		return a.Kind == b.Kind
	case a.isTight() || b.isTight():
		return a.Text == b.Text && distance == 1 && a.Parent != None && b.Parent != None && p.column(a.Parent) == p.column(b.Parent)
	case a.isOperand() || b.isOperand():
		return a.isOperand() == b.isOperand() && distance == 1
	default:
		return distance == 1 || a.Text == b.Text && p.column(a.Item) == p.column(b.Item)
	}
}

func (t *Token) isOperand() bool { return t.Kind == Operand || t.Kind == Number }

// runs returns the chains of two or more chosen tokens that have an edge in one
// column, in which each is linked to the one above.
func (p *plan) runs(chosen func(int) bool, edge func(int) int, linked func(above, below int) bool) [][]int {
	type ending struct{ token, run int }
	var runs [][]int
	endings := map[int]ending{} // by column
	for i := range p.tokens {
		if !chosen(i) {
			continue
		}
		above, ok := endings[edge(i)]
		run := None
		if ok && linked(above.token, i) {
			if run = above.run; run == None {
				run, runs = len(runs), append(runs, []int{above.token})
			}
			runs[run] = append(runs[run], i)
		}
		endings[edge(i)] = ending{i, run}
	}
	return runs
}

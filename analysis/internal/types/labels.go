package types

// Labels returns the distinct labels of the rows within some types, in order of appearance.
func Labels(roots ...*Type) (labels []string) {
	for _, leaf := range Leaves(roots...) {
		if leaf.form == Constant && leaf.con.label != "" {
			labels = append(labels, leaf.con.label)
		}
	}
	return labels
}

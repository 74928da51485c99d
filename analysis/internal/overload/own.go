package overload

// Own returns the instances that were added to the table itself, in no order.
func (t *Table) Own() []*Instance {
	var own []*Instance
	for _, instances := range t.classes {
		own = append(own, instances.all...)
	}
	return own
}

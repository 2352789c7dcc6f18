requirements: [{id: included, when: given(NRC), require: NRC >= 0.5, decision: simple}]

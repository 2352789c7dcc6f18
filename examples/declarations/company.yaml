# A fictional firm. These fields fill whatever a product leaves empty.
manufacturer: {name: Example Machines Ltd, address: "1 Sample Street, Exampletown"}
keeper: {name: "Example Machines Ltd, technical office", address: "1 Sample Street, Exampletown"}
notified_body: {name: Fictional Testing Body, address: "2 Specimen Road, Exampletown"}
place: Exampletown
signatory: {name: "(the signatory's name)", role: Technical director}

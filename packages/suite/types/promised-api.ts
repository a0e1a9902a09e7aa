export default Promise.resolve({ add: (a: number, b: number) => a + b, nested: { size: 1 } })

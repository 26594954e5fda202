format: 1
id: walls
name: {vi: Tường chắn hố đào, en: Embedded walls}
status: library
version: '1'
uses: [ground]

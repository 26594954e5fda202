format: 1
id: guides
name: {vi: Số liệu chung của các tài liệu hướng dẫn, en: Shared by the guidance packs}
status: library
version: '1'
uses: [ground, walls]

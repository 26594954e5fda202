format: 1
id: ground
name: {vi: Đất nền và nước ngầm, en: Ground and water}
status: library
version: '1'

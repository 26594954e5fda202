format: 1
id: firm
name: {vi: Quy định nội bộ, en: Office practice}
status: guidance
version: '1'
uses: [tcvn9362]

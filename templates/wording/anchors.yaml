free_length: {vi: Đoạn tự do, en: Free length}
bond: {vi: Bầu neo, en: Bond}
wedge: {vi: Biên lăng thể chủ động, en: Edge of the active wedge}
block: {vi: Lăng thể Kranz, en: Kranz's block}

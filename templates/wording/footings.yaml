same_centre: {vi: Có hai móng trùng tọa độ tâm., en: Two footings have the same centre.}
too_many_sublayers: {vi: Lớp phân tố quá mỏng so với độ sâu hố khoan., en: The sublayers are too thin for the depth of the borehole.}
no_contact: {vi: Hợp lực nằm quá sát mép móng nên không xác định được áp lực., en: The resultant is too near the edge for a pressure to be found.}

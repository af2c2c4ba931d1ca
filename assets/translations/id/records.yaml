train.had_help: Ada bantuan di luar yang disediakan latihan ini.
train.assisted_pass: Lulus dibantu
train.edited: Catatan ini diubah setelah ditulis, jadi hasilnya tidak berlaku.
train.altered: Derek, posisi awal, atau programnya diubah dengan --set atau --program.
train.no_aids: Tidak ada
train.aids_unknown: Tidak tercatat
aid.coordinates: Koordinat
aid.free_camera: Kamera lain
train.did.aid: "Menyalakan alat bantu: %s"
train.did.freeze: Menghentikan waktu dengan ruang kerja tetap terlihat
train.did.break: Mengambil jeda
train.did.link: Derek dijalankan oleh perangkat luar
train.button.replay: Putar ulang
train.button.back: Kembali
train.not_replayed: "Percobaan ini tidak dapat diputar ulang: %s"

train.label.aids: Alat bantu
train.label.intervention: Bantuan dan campur tangan
train.label.layout: Tata letak
train.label.claimed: Tertulis
train.label.audit: Audit
train.label.sitting: Nomor ujian
train.label.task: Tugas
train.label.tasks: Tugas
train.label.pass_mark: Batas lulus
train.label.seal: Segel catatan
train.label.candidate: Peserta ujian
train.label.examiner: Penguji
train.label.passes: Lulus terverifikasi
train.label.latest_exam: Ujian terakhir
train.label.trouble: Kendala
train.label.advice: Saran

train.standing.verified: Terverifikasi
train.standing.reproduced: Hanya nilai
train.standing.unrecorded: Tanpa rekaman
train.standing.other_rules: Aturan lain
train.standing.edited: Diubah
train.standing.copied: Disalin
train.standing.other_exercise: Latihan lain
train.finding.unrecorded: Catatan ini tanpa rekaman, seperti semua catatan rilis pertama, jadi tidak dapat dinilai ulang.
train.finding.other_rules: Menurut catatan ini, rilis lain menilainya dengan aturan lain. Auditlah dengan rilis tersebut.
train.finding.outside_controller: Nilainya sesuai dengan rekaman, tetapi ada pengendali luar yang ikut bekerja.
train.finding.seal: "Catatan ini diubah: segelnya tidak cocok dengan isinya."
train.finding.recording_removed: "Catatan ini diubah: rekamannya telah dihapus."
train.finding.name: "Catatan ini diubah: isinya tidak cocok dengan nama berkasnya."
train.finding.unplayable: "Rekamannya tidak dapat diputar: %s."
train.finding.differs: "Catatan ini diubah, dan berbeda dari rekamannya pada: %s."
train.finding.rescored: "Setelah dinilai ulang: %s, %d poin."
train.finding.hidden: "Catatan ini diubah: rekamannya memuat campur tangan yang tidak dicantumkan."
train.finding.copy: Masukannya sama persis, hingga milidetik, dengan %s.
train.finding.demonstration: Masukannya adalah masukan peragaan.
train.finding.not_in_course: Nilainya sesuai dengan rekaman, tetapi kursus ini tidak memiliki latihan bernama sama sebagai pembanding.
train.finding.other_setting: Nilainya sesuai dengan rekaman, tetapi bukan pada derek dan ruang kerja audit ini. Berikan --crane, --hall, --set, dan --program yang dipakai saat berlatih.
train.finding.other_exercise: Latihan yang terekam bukan latihan bernama sama dalam kursus ini.
train.audit.unread: "Tidak terbaca: %d"

train.class.title: Ikhtisar kelas
train.class.subtitle: "Peserta: %d · percobaan: %d · %s"
train.class.alarm: "Catatan yang tidak berlaku: %d. Berkas yang tidak terbaca: %d. Daftarnya ada di bagian akhir."
train.class.assisted_mark: B
train.class.legend: "Tiap sel memuat nilai terbaik dan jumlah percobaan. ✓ lulus, dan terverifikasi dari rekamannya. B: lulus dibantu. ? lulus, tetapi tidak dapat diverifikasi. ✗ tersendat: %d percobaan atau lebih tanpa lulus. ! ada catatan yang tidak berlaku. * bukan ujian baku."
train.class.stuck: Siapa tersendat di mana
train.class.nobody_stuck: Tidak ada yang mencoba satu latihan %d kali tanpa lulus secara mandiri.
train.class.needs_help: Hanya lulus jika dibantu
train.class.in_attempts: "%s (%d×)"
train.class.exams: Ujian
train.class.doubts: Catatan yang perlu diperiksa
train.class.unread: Berkas yang tidak terbaca

train.exam.title: Ujian
train.exam.task_title: "Ujian: %s"
train.exam.task: Tugas %d dari %d
train.exam.rules: Anda bekerja dari sudut pandang sendiri, tanpa alat bantu atau koordinat. Setelah tugas dimulai, waktunya tidak berhenti. Semua tugas harus lulus, dan tindakan berbahaya mengakhiri ujian. Setelah mulai, menyerah atau menutup jendela akan tercatat.
train.exam.terms: Target waktu %s · batas waktu %s · batas lulus %d
train.exam.begin: Mulai ujian
train.exam.left: sisa %s
train.exam.give_up: Menyerah
train.exam.give_up_key: Menyerah (Esc)
train.exam.sure: Menyerah dari ujian?
train.exam.clock_runs: Waktu tetap berjalan. Jika Anda menyerah, hal itu akan tercatat.
train.exam.cannot_record: "Ujian tidak dapat dilanjutkan karena catatannya tidak dapat disimpan: %s"
train.exam.outcome.passed: Lulus
train.exam.outcome.below_mark: Tidak lulus
train.exam.outcome.dangerous: Tidak lulus
train.exam.outcome.abandoned: Menyerah
train.exam.tally: "Tugas yang lulus: %d dari %d."
train.exam.summary.passed: Tidak ada tindakan berbahaya.
train.exam.summary.below_mark: Semua tugas harus lulus.
train.exam.summary.dangerous: Tindakan berbahaya mengakhiri ujian.
train.exam.summary.abandoned: Ujian ditinggalkan sebelum selesai.
train.exam.not_taken: Tidak dikerjakan
train.exam.own_tasks: "Ini bukan tugas baku: %s."
train.exam.chosen: Tata letaknya dipilih, bukan diundi.
train.exam.sheet: Ujian simulator derek · lembar hasil
train.exam.print: Cetak lembar hasil
train.exam.no_licence: Ini bukan lisensi. Lembar ini memuat hasil ujian pada simulator, dan tidak memberi siapa pun hak untuk mengoperasikan derek.
train.exam.conditions: Tugas dibatasi waktu, dan dikerjakan dari sudut pandang operator tanpa alat bantu, koordinat, jeda, pemunduran waktu, atau panel instruktur.
train.exam.debrief_of: "Ulasan tugas %d: %s"
train.exam.footer: "Dicatat oleh cranetwin, sebuah simulator. \"cranetwin train --audit\" menilai ulang tiap tugas dari rekamannya."

train.stuck.step: "Langkah %d tidak selesai: %s"
train.stuck.move: Gerakan %d dari %d dalam peragaan tidak berakhir.
train.stuck.sling: Tidak ada beban yang diikat. Kait harus berada di atas beban, dan cukup rendah agar slingnya sampai.
train.wrong_way.title: "Cara yang salah: %s"
train.wrong_way.fails: "Cara salah %d, %s: gagal, sebagaimana mestinya (%s)."
train.wrong_way.complaint: "Cara salah %d, %s: TIDAK GAGAL SEBAGAIMANA MESTINYA: %s."
train.not_reported: Sistem pembelajaran tidak menerima hasil ini.

// The built-in words in other languages, translated by a language model.
import type { ReactiveElement } from 'lit';
import { wordsByLanguage } from './support/language.js';
import { earlierState } from './support/shared-state.js';

/** The first row names the words. Each other row starts with the language tags that it is for. */
const TABLE = `
lang | ok | cancel | close | back | resize | medium | large | detent | busy | results
ar | حسنًا | إلغاء | إغلاق | رجوع | تغيير الحجم | متوسط | كبير | {index} من {count} | جارٍ التنفيذ | النتائج: {count}
bn | ঠিক আছে | বাতিল | বন্ধ করুন | ফিরে যান | আকার বদলান | মাঝারি | বড় | {count}টির মধ্যে {index} | কাজ চলছে | ফলাফল: {count}
cs | OK | Zrušit | Zavřít | Zpět | Změnit velikost | střední | velká | {index} z {count} | Probíhá zpracování | Výsledky: {count}
de | OK | Abbrechen | Schließen | Zurück | Größe ändern | mittel | groß | {index} von {count} | Wird ausgeführt | Ergebnisse: {count}
es | Aceptar | Cancelar | Cerrar | Atrás | Cambiar tamaño | mediano | grande | {index} de {count} | Procesando | Resultados: {count}
fa | تأیید | لغو | بستن | بازگشت | تغییر اندازه | متوسط | بزرگ | {index} از {count} | در حال انجام | نتایج: {count}
fr | OK | Annuler | Fermer | Retour | Redimensionner | moyen | grand | {index} sur {count} | Traitement en cours | Résultats : {count}
he | אישור | ביטול | סגירה | חזרה | שינוי גודל | בינוני | גדול | {index} מתוך {count} | בתהליך | תוצאות: {count}
hi | ठीक है | रद्द करें | बंद करें | वापस जाएँ | आकार बदलें | मध्यम | बड़ा | {count} में से {index} | काम जारी है | नतीजे: {count}
id | Oke | Batal | Tutup | Kembali | Ubah ukuran | sedang | besar | {index} dari {count} | Memproses | Hasil: {count}
it | OK | Annulla | Chiudi | Indietro | Ridimensiona | medio | grande | {index} di {count} | Operazione in corso | Risultati: {count}
ja | OK | キャンセル | 閉じる | 戻る | サイズを変更 | 中 | 大 | {count}段階中{index} | 処理中 | 結果: {count}件
ko | 확인 | 취소 | 닫기 | 뒤로 | 크기 조절 | 중간 | 크게 | {count}단계 중 {index} | 처리 중 | 결과: {count}개
nl | OK | Annuleren | Sluiten | Terug | Formaat wijzigen | middelgroot | groot | {index} van {count} | Bezig | Resultaten: {count}
pl | OK | Anuluj | Zamknij | Wstecz | Zmień rozmiar | średni | duży | {index} z {count} | Przetwarzanie | Wyniki: {count}
pt | OK | Cancelar | Fechar | Voltar | Redimensionar | médio | grande | {index} de {count} | Em processamento | Resultados: {count}
ru | ОК | Отмена | Закрыть | Назад | Изменить размер | средний | большой | {index} из {count} | Выполняется | Результатов: {count}
sv | OK | Avbryt | Stäng | Tillbaka | Ändra storlek | mellan | stor | {index} av {count} | Arbetar | Resultat: {count}
th | ตกลง | ยกเลิก | ปิด | ย้อนกลับ | ปรับขนาด | กลาง | ใหญ่ | {index} จาก {count} | กำลังดำเนินการ | ผลลัพธ์: {count}
tr | Tamam | İptal | Kapat | Geri | Yeniden boyutlandır | orta | büyük | {index} / {count} | İşleniyor | Sonuçlar: {count}
uk | OK | Скасувати | Закрити | Назад | Змінити розмір | середній | великий | {index} з {count} | Виконується | Результатів: {count}
vi | OK | Hủy | Đóng | Quay lại | Đổi kích thước | vừa | lớn | {index} trên {count} | Đang xử lý | Kết quả: {count}
zh | 确定 | 取消 | 关闭 | 返回 | 调整大小 | 中 | 大 | 第 {index} 档，共 {count} 档 | 正在处理 | {count} 个结果
zh-hant zh-tw zh-hk zh-mo | 確定 | 取消 | 關閉 | 返回 | 調整大小 | 中 | 大 | 第 {index} 段，共 {count} 段 | 處理中 | {count} 個結果`;

const [header, ...rows] = TABLE.trim().split('\n');
const [, ...names] = header!.split(' | ');
const known = wordsByLanguage();

for (const row of rows) {
  const [tags, ...cells] = row.split(' | ');
  const words = Object.fromEntries(names.map((name, index) => [name, cells[index]!]));
  // Words that the page has set for the language win, whichever came first.
  for (const tag of tags!.split(' ')) known[tag] = { ...words, ...known[tag] };
}

// An element with `open` in its markup may be showing already.
const showing = (globalThis.document ? earlierState().layers : []) as { host: Partial<ReactiveElement> }[];
for (const { host } of showing) host.requestUpdate?.();

const isLeap = (year) => (year % 100 === 0 ? year % 400 === 0 : year % 4 === 0);
function daysIn(year, month) {
  if (month === 2) return isLeap(year) ? 29 : 28;
  return 30 + ((month + Math.floor(month / 8)) % 2);
}
function dayNumber(year, month, day) {
  const past = year - 1;
  let days = past * 365 + Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) + day;
  for (let before = 1; before < month; before++) days += daysIn(year, before);
  return days;
}
function fridays(last) {
  let found = 0;
  for (let year = 1; year <= last; year++)
    for (let month = 1; month <= 12; month++) if (dayNumber(year, month, 13) % 7 === 5) found++;
  return found;
}
console.log(fridays(800000));

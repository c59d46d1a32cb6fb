// Made-up builds. Rows that hold only words are categories.
export const data = [
  "pass pass pass fail fail pass pass pass skip pass pass pass",
  "pass pass skip fail pass pass pass pass skip pass fail pass",
  "pass pass pass pass pass pass fail pass skip pass pass pass",
].map((row) => row.split(" "));

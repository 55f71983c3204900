// A diagram that is wider than the screen starts with its subject in view.
for (const frame of document.querySelectorAll(".diagram")) {
  const subject = frame.querySelector(".sd-subject").getBoundingClientRect();
  frame.scrollLeft = subject.left + subject.width / 2 - frame.getBoundingClientRect().left - frame.clientWidth / 2;
}

// Everything from the schedule goes into the page as textContent, never as markup.
const byId = id => document.getElementById(id);
const fromTemplate = id => byId(id).content.firstElementChild.cloneNode(true);
const urlOf = code => `classes/${encodeURIComponent(code)}`;

let shown;
let queue = Promise.resolve();

// One action at a time, so that a slow answer cannot overwrite a later one.
function enqueue(action) {
  queue = queue.then(async () => {
    byId("problem").textContent = "";
    await action();
  }).catch(error => {
    byId("problem").textContent = error.message;
  });
}

async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Error("The server does not answer.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

async function listClasses() {
  const classes = await (await request("classes")).json();
  if (classes.length === 0) throw new Error("The schedule has no classes.");

  byId("classes").replaceChildren(...classes.map(({ code, title }) => {
    const item = fromTemplate("class-link");
    item.querySelector("a").href = `#${new URLSearchParams({ code })}`;
    item.querySelector(".code").textContent = code;
    item.querySelector(".title").textContent = title;
    return item;
  }));
}

async function showChosenClass() {
  const links = [...byId("classes").querySelectorAll("a")];
  const codeIn = hash => new URLSearchParams(hash.slice(1)).get("code");
  const code = codeIn(location.hash) ?? codeIn(links[0].hash);
  for (const link of links) link.ariaCurrent = codeIn(link.hash) === code ? "page" : null;
  links.find(link => link.ariaCurrent)?.scrollIntoView({ block: "nearest", inline: "center" });

  byId("saved").textContent = "";
  try {
    const choices = await (await request(`${urlOf(code)}/unit-choices`)).json();
    await showClass(code);
    byId("units").replaceChildren(...choices.map(choice => new Option(choice)));
    byId("units").value = shown.units;
    byId("class").hidden = false;
  } catch (error) {
    byId("class").hidden = true;
    throw error;
  }
}

async function showClass(code) {
  const chunk = await (await request(urlOf(code))).text();
  const course = new DOMParser().parseFromString(chunk, "application/xml").documentElement;

  shown = { code, units: course.getAttribute("units") };
  document.title = `${code} · Class Viewer`;
  byId("code").textContent = code;
  byId("title").textContent = course.getAttribute("title");
  byId("chunk").textContent = chunk.trim();
  showPeople("teachers", course.querySelectorAll("teacher"), ["position"]);
  showPeople("students", course.querySelectorAll("student"), ["year", "status"]);
}

function showPeople(listId, people, details) {
  byId(`${listId}-count`).textContent = people.length;
  byId(listId).replaceChildren(...[...people].map(person => {
    const item = fromTemplate("person");
    const name = person.getAttribute("name");
    item.querySelector(".initials").textContent = name.split(" ", 2).map(word => [...word][0]).join("");
    item.querySelector(".name").textContent = name;
    const values = details.map(detail => person.getAttribute(detail));
    item.querySelector(".detail").textContent = values.join(" · ").replaceAll("_", " ");
    return item;
  }));
}

async function saveUnits(code, units) {
  byId("saved").textContent = "";
  try {
    await request(`${urlOf(code)}/units`, { method: "PUT", body: units });
  } catch (error) {
    byId("units").value = shown.units;
    throw error;
  }

  if (code === shown.code) {
    await showClass(code);
    byId("saved").textContent = "Saved";
  }
}

byId("units").addEventListener("change", ({ target: { value } }) => {
  const { code } = shown;
  enqueue(() => saveUnits(code, value));
});
addEventListener("hashchange", () => enqueue(showChosenClass));
enqueue(async () => {
  await listClasses();
  await showChosenClass();
});

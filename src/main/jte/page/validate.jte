@import dev.stemma.web.page.CheckedFile
@import dev.stemma.web.page.ValidatePage
@import java.util.List
@param ValidatePage page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = page.text("validate.title"), section = "validate", styles = List.of("tools.css"), scripts = List.of("validate.js"), content = @`
<header class="heading">
  <h1>${page.text("validate.title")}</h1>
  <p class="lead">${page.text("validate.lead")}</p>
</header>
<noscript><p class="notice warning">${page.text("validate.noscript")} <code>stemma validate FILE</code></p></noscript>
<form id="upload" class="card" action="${visit.link("validate", "lang", visit.language().tag())}" data-limit="${page.limitMiB()}"
    data-large="${page.text("validate.large", page.limitMiB())}" data-busy="${page.text("validate.busy")}"
    data-failed="${page.text("validate.failed")}" data-several="${page.text("validate.several")}">
  <label class="drop">
    <strong>${page.text("validate.drop")}</strong>
    <span class="aside">${page.text("validate.kinds", page.limitMiB())}</span>
    <input id="file" type="file" required>
  </label>
  <div class="actions">
    <label for="profile">${page.text("validate.profile")}</label>
    <select id="profile">
      <option value="">${page.text("validate.detect")}</option>
      @for(var profile : page.profiles())
        <option value="${profile.name()}">${profile.label()}</option>
      @endfor
    </select>
    <button>${page.text("validate.run")}</button>
  </div>
  <p class="aside">${page.text("validate.limits", CheckedFile.KINDS, CheckedFile.PLACES)}</p>
</form>
<p id="status" role="status"></p>
<div id="result"></div>
`)

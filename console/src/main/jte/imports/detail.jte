@import eu.sdep.console.imports.ImportPages
@import eu.sdep.console.page.Choice
@import eu.sdep.console.page.Visit
@param Visit v
@param ImportPages.Detail page
!{var job = page.job();}
!{var path = "/imports/" + job.id();}
!{var done = job.status().equals("done");}
@template.part.layout(v, v.t((job.dryRun() ? "dryRun." : "import.") + job.status()), content = @`
  <p class="soft">${job.filename()} · ${v.language().time(job.createdAt())}</p>
  @template.part.problems(v, page.form())
  @if(job.status().equals("running"))
    <div role="status" data-follow>
      <p>${job.rows() == 0 ? v.t("import.reading") : v.t("import.progress", v.n(job.handled()), v.n(job.rows()))}</p>
      <progress max="${Math.max(1, job.rows())}" value="${job.handled()}" aria-label="${v.t("rows")}"></progress>
    </div>
    <p><a href="${Visit.link(path)}">${v.t("refresh")}</a></p>
  @else
    @if(!done)
      <p class="notice bad">
        ${v.t(v.language().has("cause." + job.causeCode()) ? "cause." + job.causeCode() : "cause.other")}<br>
        <span class="soft" lang="en">${job.cause()}</span>
      </p>
    @elseif(job.dryRun())
      <p class="notice">${v.t("dryRun.advice")}</p>
    @endif
    @if(done || job.handled() > 0)
      <dl class="tiles">
        @template.part.fact(v, "created", v.n(job.created()))
        @template.part.fact(v, "updated", v.n(job.updated()))
        @template.part.fact(v, "unchanged", v.n(job.unchanged()))
        @template.part.fact(v, "refused", v.n(job.refused()))
        @template.part.fact(v, "skipped", v.n(job.skipped()))
      </dl>
      @for(var note : job.notes())
        <p class="soft" lang="en">${note}</p>
      @endfor
    @endif
    @if(done && job.fileKept() && job.created() + job.updated() > 0)
      <div class="actions">@template.part.action(v, path + "/confirm", "import.confirm", "")</div>
    @endif
    @if(!page.refused().isEmpty())
      <h2>${v.t("refusedRows")}</h2>
      <p>${v.t("refusedRows.advice")} <a href="${Visit.link(path + "/refused")}" download>${v.t("refusedRows.download")}</a></p>
      @template.part.table(v, v.t("refusedRows"), "row reason", rows = @`
        @for(var row : page.refused())
          <tr><th scope="row">${row.number()}</th><td lang="en">${row.reason()}</td></tr>
        @endfor
      `)
    @endif
    @if(job.fileKept() && (!job.columns().isEmpty() || String.valueOf(job.causeCode()).matches(".*(encoding|sheets?)")))
      <h2>${v.t("mapping")}</h2>
      <form class="narrow" method="post" action="${Visit.link(path + "/check")}" novalidate>
        <p>${v.t("mapping.advice")}</p>
        @template.part.csrf(v)
        <div class="fields">
          @for(int index = 0; index < job.columns().size(); index++)
            @if(!job.columns().get(index).header().isBlank())
              !{var name = ImportPages.COLUMN + index;}
              <div class="field">
                <label for="${name}">${job.columns().get(index).header()}</label>
                <select id="${name}" name="${name}">@template.part.options(ImportPages.columns(v), page.form().value(name))</select>
                <p class="soft" lang="en">${job.columns().get(index).reading()}</p>
              </div>
            @endif
          @endfor
        </div>
        @template.part.field(v = v, form = page.form(), name = "defaultArea", hint = "defaultArea")
        @template.part.field(v = v, form = page.form(), name = "sheet")
        @template.part.field(v = v, form = page.form(), name = "dateOrder", choices = Choice.of(v, "dateOrder", "", "dmy", "mdy"))
        @template.part.field(v = v, form = page.form(), name = "encoding", choices = Choice.of(v, "encoding", "", "utf-8", "windows-1252", "windows-1250", "windows-1257", "windows-1253", "windows-1251"))
        <button class="quiet">${v.t("mapping.check")}</button>
      </form>
    @endif
  @endif
`)

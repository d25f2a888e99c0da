@import eu.sdep.console.imports.ImportPages
@import eu.sdep.console.page.Visit
@import eu.sdep.infra.caller.Role
@param Visit v
@param ImportPages.ListView page
@template.part.layout(v, v.t("imports"), content = @`
  @template.part.problems(v, page.form())
  @if(v.writes(Role.PLATFORM))
    <form class="narrow" method="post" action="/console/imports" enctype="multipart/form-data" novalidate>
      <p>${v.t("imports.advice")} <a href="/console/imports/template" download>${v.t("imports.template")}</a></p>
      @template.part.csrf(v)
      @template.part.field(v = v, form = page.form(), name = "file", type = "file", hint = "sheet")
      @template.part.field(v = v, form = page.form(), name = "defaultArea", hint = "defaultArea")
      <button>${v.t("imports.check")}</button>
    </form>
  @endif
  <h2>${v.t("imports.earlier")}</h2>
  @if(page.imports().items().isEmpty())
    <p class="empty">${v.t("imports.empty")}</p>
  @else
    @template.part.table(v, v.t("imports.earlier"), "field.file time field.status rows# refused#", rows = @`
      @for(var job : page.imports().items())
        <tr>
          <th scope="row"><a href="${Visit.link("/imports/" + job.id())}">${job.filename() == null ? v.t("erased") : job.filename()}</a></th>
          <td class="whole">${v.language().time(job.createdAt())}</td>
          <td>${v.t((job.dryRun() ? "dryRun." : "import.") + job.status())}</td>
          <td class="number">${v.n(job.rows())}</td>
          <td class="number">${v.n(job.refused())}</td>
        </tr>
      @endfor
    `)
  @endif
  @template.part.next(v, page.imports().next())
`)

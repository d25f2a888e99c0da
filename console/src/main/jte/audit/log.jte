@import eu.sdep.console.audit.LogPages
@import eu.sdep.console.page.Visit
@param Visit v
@param LogPages.ListView page
@template.part.layout(v, v.t("log"), content = @`
  <p>${v.t("log.advice")}</p>
  <p class="actions">
    <a class="button" href="/console/log/verify">${v.t("verify")}</a>
    <a class="button quiet" href="/console/log/export" download>${v.t("log.export")}</a>
  </p>
  @template.part.problems(v, page.form())
  <form class="filters" novalidate>
    <div class="fields">
      @template.part.field(v = v, form = page.form(), name = "type", choices = LogPages.types(v))
      @template.part.field(v, page.form(), "actor")
      @template.part.field(v, page.form(), "stream")
      @template.part.field(v, page.form(), "after", "count")
    </div>
    <button>${v.t("show")}</button>
  </form>
  @if(page.rows().items().isEmpty())
    <p class="empty">${v.t("log.empty")}</p>
  @else
    @template.part.table(v, v.t("log"), "position time field.type field.stream field.actor", rows = @`
      @for(var row : page.rows().items())
        !{var entry = row.entry();}
        <tr>
          <th scope="row">${entry.position()}</th>
          <td class="whole">${v.language().time(entry.time())}</td>
          <td>
            <details>
              <summary>${row.type()}</summary>
              <pre>${row.data()}</pre>
              <p class="actions">
                <a href="${Visit.link("/stays", "asOf", entry.position())}">${v.t("log.staysThen")}</a>
                <a href="${Visit.link("/areas", "asOf", entry.position())}">${v.t("log.areasThen")}</a>
                @if(row.page() != null)
                  <a href="${row.page()}">${v.t("log.open")}</a>
                @endif
              </p>
            </details>
            @template.part.changes(v, row.changes())
          </td>
          <td><a href="${Visit.link("/log", "stream", entry.stream())}">${entry.stream().value()}</a> <span class="soft whole">${v.t("version", entry.version())}</span></td>
          <td>${entry.origin().actor()}</td>
        </tr>
      @endfor
    `)
  @endif
  @template.part.next(v, page.rows().next(), "after")
`)
